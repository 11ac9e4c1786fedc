/* eslint-disable no-control-regex -- The escape character is what these read. */
import { expect } from '@open-wc/testing';
import { pathPrimitive, rectOutline, TerminalRenderer } from 'nc-elements';
import { COLOR_NAMES } from '../../../../src/core/values/color-names.ts';
import { paint } from '../../../support/art.js';
import { SCENES } from '../../../support/conformance.js';
import { countDifferences, countPainted, pixelsOf } from '../../../support/pixels.js';
import { reactive } from '../../../support/reactive.js';
import { create, scene } from '../../../support/scene.js';

/** What a terminal would show: for each line, cells of `[character, foreground, background]`. */
function cellsOf(ansi) {
  return ansi.split('\n').map((line) => {
    let colors = [];
    const cells = [...line.matchAll(/\x1b\[([\d;]*)m|./gu)].flatMap(([character, codes]) => {
      if (codes === undefined) return [[character, ...colors]];
      const color = (code) =>
        new RegExp(`;${code};2;(\\d+);(\\d+);(\\d+)`).exec(codes)?.slice(1).map(Number);
      colors = [color(38), color(48)];
      return [];
    });
    expect(colors.filter(Boolean), 'colours left on at the end of a line').to.eql([]);
    return cells;
  });
}

function pictureOf(ansi) {
  const lines = cellsOf(ansi);
  const halves = lines.flatMap((cells) =>
    ['▀', '▄'].map((half) => cells.map(([is, front, back]) => (is === half ? front : back))),
  );
  const bytes = halves.flat().flatMap((color) => (color ? [...color, 255] : [0, 0, 0, 0]));
  return new ImageData(new Uint8ClampedArray(bytes), lines[0].length);
}

const text = (content, attributes = '') =>
  `<nc-text font="13.33px 'Liberation Mono'" ${attributes}>${content}</nc-text>`;
const textOf = async (content, options) =>
  (await scene(content, 'width="160" height="48"')).toText(options);

describe('toText()', () => {
  const ALIKE = [
    'boxes',
    'rounds',
    'paths',
    'mesh',
    'tiles',
    'faded marks',
    'gradients',
    'patterns',
    'images',
    'clips',
    'opacity',
  ];
  for (const name of ALIKE) {
    it(`draws ${name} as Canvas 2D does, given a pixel for each`, async () => {
      // It stretches no pen, and reads a vector image at its natural size.
      const content = SCENES[name]
        .replace('scale-x="2"', '')
        .replace(/<nc-image src="data:image\/svg.*?image>/, '');
      const canvas = await scene(content, 'width="200" height="200" background="white" pixelated');
      const actual = pictureOf(await canvas.toText({ columns: 200, color: true }));
      expect(countPainted(actual)).to.equal(200 * 200);
      // With no anti-aliasing, an edge is off by up to half, and an area not at all.
      const expected = pixelsOf(canvas);
      expect(countDifferences(actual, expected, 170)).to.be.at.most(130);
      expect(countDifferences(actual, expected, 8)).to.be.below(name === 'mesh' ? 5000 : 2200);
    });
  }

  it('shades ASCII by how far a colour is from the background', async () => {
    const bars = ['black', '#888', '#ddd']
      .map(
        (fill, i) =>
          `<nc-rect x="${8 + i * 32}" y="16" width="24" height="16" fill="${fill}"></nc-rect>`,
      )
      .join('');
    expect(await textOf(bars)).to.equal('\n @@@ === ...\n');
    const dark = await scene(bars, 'width="160" height="48" background="black"');
    expect(await dark.toText()).to.equal('\n     +++ %%%\n');
  });

  it('keeps thin and dashed lines', async () => {
    const line =
      '<nc-line y1="20" x2="160" y2="20" stroke="black" stroke-width=".5" stroke-dash="24 16"></nc-line>';
    expect(await textOf(line)).to.equal('\n+++  +++  +++  +++\n');
  });

  it('keeps text as text, in its place, cut by clips and edges and hidden by what covers it', async () => {
    const content = `${text('Hello, world', 'x="16"')}<nc-rect x="64" width="16" height="16" fill="black"></nc-rect>
      <nc-group y="16" clip="xywh(0 0 40 16)">${text('clipped')}</nc-group>${text('off the left', 'x="-32" y="32"')}${text('right', 'x="136" y="32"')}`;
    expect(await textOf(content)).to.equal('  Hello,@@orld\nclipp\nthe left         rig');
  });

  it('keeps small words on a line from overwriting each other', async () => {
    const small =
      '<nc-text font-size="8">several</nc-text><nc-text x="30" font-size="8">words</nc-text>';
    expect((await textOf(small)).trim()).to.equal('severalwords');
  });

  it('gives wide characters two cells, and keeps graphemes whole', async () => {
    const canvas = await scene(text('日本e\u0301👩‍🔬!'), 'width="80" height="16" background="navy"');
    const [line] = (await canvas.toText({ color: true })).split('\n');
    const plain = line.replace(/\x1b\[[\d;]*m/g, '');
    expect(plain).to.equal('日本e\u0301👩‍🔬!  ');
  });

  it('removes control characters', async () => {
    const canvas = await scene('', 'width="400" height="16"');
    canvas.append(create('nc-text', { textContent: 'a\x1b[2Jb\x07\x9b\x7f\b\u202ec\u200b' }));
    expect(await canvas.toText()).to.equal('a[2Jbc');
    expect(await canvas.toText({ color: true })).to.match(/^a\[2Jbc +$/);
  });

  it('colours text, but leaves plain text on no background to the terminal', async () => {
    const content = `${text('a', 'fill="red"')}${text('b', 'x="8"')}
      <nc-rect x="16" width="8" height="16" fill="blue"></nc-rect>${text('c', 'x="16" fill="white"')}`;
    const [line] = cellsOf(await textOf(content, { color: true }));
    expect(line.slice(0, 3)).to.eql([
      ['a', [255, 0, 0], undefined],
      ['b', undefined, undefined],
      ['c', [255, 255, 255], [0, 0, 255]],
    ]);
  });

  it('takes columns, rows and a region, and refuses too many cells', async () => {
    const square = '<nc-rect x="200" width="8" height="8" fill="black"></nc-rect>';
    const region = { x: 200, y: 0, width: 16, height: 16 };
    expect(await textOf(square, { region, columns: 6, rows: 2 })).to.equal('@@@\n');
    for (const options of [{ columns: 1e9 }, { rows: 0 }, { columns: 2.5 }]) {
      expect(await textOf('', options).catch(String)).to.match(
        /^RangeError: cannot draw .* expected 1 to 1000/,
      );
    }
  });

  it('reads colours as the browser does', () => {
    const names = COLOR_NAMES.match(/(?<= )[a-z]+/g);
    expect(names.length).to.equal(142);
    const written = [
      'SlateGrey',
      '#1a8',
      '#1a8c',
      '#12ab8f80',
      'rgb(1 2 300 / 50%)',
      'rgba(10%, 20%, 30%, .4)',
      'hsl(-40deg 80% 30%)',
      'hsla(400, 50%, 70%, .5)',
      'hsl(.3turn 80% 50%)',
      'oklch(.6 .1 200)',
    ];
    const context = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
    for (const color of [...names, ...written]) {
      const layers = ['white', color].map((fill) => pathPrimitive(rectOutline(0, 0, 8, 16), fill));
      const [[[, , actual]]] = cellsOf(
        new TerminalRenderer({ color: true }).render(layers, { width: 8, height: 16 }),
      );
      for (context.fillStyle of ['white', color]) context.fillRect(0, 0, 1, 1);
      const expected = context.getImageData(0, 0, 1, 1).data;
      actual.forEach((value, i) => expect(value, color).to.be.closeTo(expected[i], 1));
    }
  });

  it('reads a canvas afresh for each picture, as an image and as a pattern', () => {
    const rect = { x: 0, y: 0, width: 16, height: 16 };
    const image = paint(16, 16, () => {});
    const context = image.getContext('2d');
    const pattern = { type: 'pattern', image, origin: rect, repeat: 'repeat' };
    const renderer = new TerminalRenderer({ color: true });
    for (const primitive of [
      { kind: 'image', image, source: rect, rect },
      pathPrimitive(rectOutline(0, 0, 16, 16), pattern),
    ]) {
      for (const color of [
        [255, 0, 0],
        [0, 0, 255],
      ]) {
        context.fillStyle = `rgb(${color})`;
        context.fillRect(0, 0, 16, 16);
        expect([...pictureOf(renderer.render([primitive], rect)).data.slice(0, 3)]).to.eql(color);
      }
    }
  });

  it('works when it is kept in reactive state', () => {
    const picture = [[pathPrimitive(rectOutline(0, 0, 16, 16), 'red')], { width: 32, height: 16 }];
    expect(reactive(new TerminalRenderer()).render(...picture)).to.equal(
      new TerminalRenderer().render(...picture),
    );
  });
});
