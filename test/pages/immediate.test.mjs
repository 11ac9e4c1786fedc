import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { describe, it } from 'node:test';
import { fileURLToPath } from 'node:url';
import {
  circle,
  image,
  rectangle,
  renderBlocks,
  SvgRenderer,
  TerminalRenderer,
  text,
} from 'nc-elements/draw';

const EXAMPLE = fileURLToPath(new URL('../../examples/chart.mjs', import.meta.url));
const run = (...flags) => execFileSync(process.execPath, [EXAMPLE, ...flags], { encoding: 'utf8' });
const SIZE = { width: 80, height: 48 };

describe('the Node example', () => {
  it('prints a chart in ASCII, with bars as high as their values', () => {
    const lines = run().split('\n');
    assert.match(lines[1], /Cups of coffee/);
    const days = lines.find((line) => /Mon +Tue +Wed +Thu +Fri/.test(line));
    const heights = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri'].map(
      (day) =>
        lines.slice(2, 11).filter((line) => /[^\d ]/.test(line[days.indexOf(day) + 1] ?? ''))
          .length,
    );
    assert.deepEqual(heights, [3, 5, 2, 7, 6]);
    assert.match(lines.join(''), /^[ -~]+$/);
  });

  it('prints it in colour', () => {
    assert.ok(run('--color').includes('48;2;229;72;77m'));
  });

  it('prints it as SVG', () => {
    const svg = run('--svg');
    assert.match(svg, /^<svg xmlns="http:\/\/www.w3.org\/2000\/svg" width="560" height="224"/);
    assert.deepEqual(
      [/<rect /g, /<circle /g, /<text /g].map((tag) => svg.match(tag).length),
      [5, 1, 11],
    );
  });
});

describe('renderBlocks() in plain Node', () => {
  it('takes a painter, and wraps text by the cell', () => {
    const paint = ({ painter, width }) => painter.text('one two three\nfour', 0, 0, { width });
    assert.equal(renderBlocks(paint, new TerminalRenderer(), SIZE), 'one two\nthree\nfour');
  });

  it('keeps text as text', () => {
    const block = text({ text: '<a>\x1b[2J' });
    assert.doesNotMatch(renderBlocks(block, new SvgRenderer(), SIZE), /<a>/);
    assert.equal(renderBlocks(block, new TerminalRenderer(), SIZE).trim(), '<a>[2J');
  });

  it('writes gradients given as data, clips and shadows', () => {
    const stops = [
      { offset: 0, color: 'red' },
      { offset: 1, color: 'blue' },
    ];
    const fill = { type: 'linear', from: { x: 0, y: 0 }, to: { x: 9, y: 0 }, stops };
    const block = rectangle({ ...SIZE, fill, clip: 'circle(20px)', shadow: '2 3 4 teal' });
    const svg = renderBlocks(block, new SvgRenderer(), SIZE);
    for (const part of [
      /<linearGradient/,
      /<clipPath/,
      /stdDeviation="2"\/><feOffset dx="2" dy="3" [^>]*><feFlood flood-color="teal"/,
    ])
      assert.match(svg, part);
  });

  it('names what is wrong, and what needs a browser', () => {
    const drawing = (block) => () => renderBlocks(block, new SvgRenderer(), SIZE);
    assert.throws(drawing(circle({})), /radius is undefined/);
    assert.throws(drawing(image({ src: 'a.png' })), /"a.png" can be drawn only in an <nc-draw>/);
    assert.throws(drawing(circle({ radius: 1, fill: 'var(--x)' })), /only in an <nc-draw>/);
  });
});
