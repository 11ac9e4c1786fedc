import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readFileSync } from 'node:fs';
import { withInherited, withoutInherited } from '../../scripts/api/inheritance.mjs';
import { VERSION } from '../../src/core/version.ts';

describe('the version', () => {
  it('is the package’s', () => {
    assert.equal(VERSION, JSON.parse(readFileSync('package.json', 'utf8')).version);
  });
});

describe('the manifest', () => {
  const inheritedFrom = { name: 'Base', module: 'base.ts' };
  const x = { name: 'x', default: '0' };
  const fill = { name: 'fill', default: 'none' };
  const tag = (name, attributes) => ({
    kind: 'class',
    name,
    tagName: name,
    superclass: { name: 'Base' },
    attributes,
  });
  const tags = [
    tag('a-a', [{ name: 'own' }, { ...x, inheritedFrom }, { ...fill, inheritedFrom }]),
    tag('b-b', [
      { ...fill, default: 'red', inheritedFrom },
      { ...x, inheritedFrom },
    ]),
  ];
  const base = { kind: 'class', name: 'Base', attributes: [{ name: 'x' }, { name: 'fill' }] };
  const whole = {
    modules: [
      { path: 'base.ts', declarations: [base] },
      { path: 'tags.ts', declarations: tags },
    ],
  };

  it('lists on a tag only what it adds or changes', () => {
    const names = withoutInherited(whole).modules[1].declarations.map(({ attributes }) =>
      attributes.map(({ name }) => name),
    );
    assert.deepEqual(names, [['own'], ['fill']]);
  });

  it('can be made whole again', () => {
    assert.deepEqual(withInherited(withoutInherited(whole)).modules[1].declarations, tags);
  });
});
