import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, it } from 'node:test';

const STATIC = /^(?:import|export) (?!type )(?:[^';]* from )?'(\.[^']+)';/gm;
const DYNAMIC = /(?<!typeof )import\(\s*'(\.[^']+)'/g;

const importsOf = (file, pattern) =>
  Array.from(readFileSync(file, 'utf8').matchAll(pattern), ([, path]) => join(dirname(file), path));

describe('what the core loads on demand', () => {
  it('is not also imported up front, as a type with no `type` would be', () => {
    const upFront = new Set([join('elements/core/define.ts')]);
    for (const file of upFront) importsOf(file, STATIC).forEach((other) => upFront.add(other));
    const onDemand = [...upFront].flatMap((file) => importsOf(file, DYNAMIC));
    assert.ok(onDemand.some((file) => file.endsWith('webgl-renderer.ts')));
    assert.deepEqual(
      onDemand.filter((file) => upFront.has(file)),
      [],
    );
  });
});
