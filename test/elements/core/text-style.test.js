import { expect } from '@open-wc/testing';
import { isWebKit, skipInFirefox, skipInWebKit } from '../../support/input.js';
import { decode, expectSamePicture, htmlPixels, pixelsOf } from '../../support/pixels.js';
import { $, addStyle, attach, scene } from '../../support/scene.js';

const ruler = Object.assign(new OffscreenCanvas(1, 1).getContext('2d'), {
  font: '30px sans-serif',
});
const { fontBoundingBoxAscent, fontBoundingBoxDescent } = ruler.measureText('');
/** A line height that puts the baseline on a whole pixel, where the browser would round it to. */
const LINE = fontBoundingBoxAscent + fontBoundingBoxDescent + 16;
const FONT = `30px/${LINE}px sans-serif`;

/** What a renderer gets in a full frame. */
async function primitivesOf(canvas) {
  const primitives = [];
  canvas.renderer = { draw: (primitive) => primitives.push(primitive) };
  await canvas.updateComplete;
  return primitives;
}

const textsOf = async (canvas) => (await primitivesOf(canvas)).flatMap(({ text }) => text ?? []);

describe('text-transform', () => {
  for (const [transform, lang, text] of [
    ['uppercase', 'de', 'große straße'],
    ['uppercase', 'tr-TR', 'istanbul ırmak'],
    ['lowercase', 'tr', 'İSTANBUL IRMAK'],
    ['uppercase', 'not a tag', 'this'],
    ['capitalize', 'en', "it's a well-known (élan) 3rd oNE"],
  ]) {
    it(`draws "${text}" in ${transform} as the browser does for ${lang}`, async () => {
      const canvas = await scene(
        `<nc-text text-transform="${transform}">${text}</nc-text>`,
        `lang="${lang}"`,
      );
      const { innerText } = attach(`<p lang="${lang}" style="text-transform:${transform}">${text}`);
      expect(await textsOf(canvas)).to.eql([innerText.trim()]);
      expect($('nc-text').textContent).to.equal(text);
    });
  }

  it('sizes controls for their labels, and leaves what is typed alone', async () => {
    addStyle('nc-canvas { --nc-text-transform: uppercase }');
    const canvas = await scene(
      `<nc-column lang="tr"><nc-button>bitir</nc-button><nc-checkbox>iyi</nc-checkbox>
      <nc-input value="typed"></nc-input><nc-tabs><nc-tab label="first"></nc-tab></nc-tabs></nc-column>`,
    );
    expect(await textsOf(canvas)).to.eql(['BİTİR', 'İYİ', 'typed', 'FİRST']);
  });

  it('sizes the columns of a table for what they show', async () => {
    const canvas = await scene('<nc-table text-transform="uppercase"></nc-table>', 'width="600"');
    const rows = [{ name: 'little italic letters' }];
    Object.assign($('nc-table'), { columns: [{ key: 'name' }], rows });
    expect(await textsOf(canvas)).to.include('LITTLE ITALIC LETTERS');
  });
});

describe('text-decoration', () => {
  for (const decoration of [
    'underline',
    'line-through red',
    'overline underline 4px linen',
    'underline double rgb(0, 0, 255) 2px',
    'none solid rgb(0, 0, 0)',
  ]) {
    it(`draws "${decoration}" as the browser does`, async () => {
      skipInFirefox('its own lines are lower or thinner than Chromium’s');
      skipInWebKit('its own lines are thinner, and its property takes no colour or style');
      const canvas = await scene(
        `<nc-text font="${FONT}" fill="green" text-decoration="${decoration}">Hello all</nc-text>`,
      );
      const css = `font:${FONT};color:green;text-decoration:${decoration}`;
      const expected = await htmlPixels(`<div style="${css}">Hello all</div>`);
      expectSamePicture(canvas, expected, { pixels: 12 });
      const svg = encodeURIComponent(await canvas.toSVG());
      expectSamePicture(await decode(`data:image/svg+xml,${svg}`), expected, { pixels: 12 });
    });
  }

  for (const style of ['wavy', 'dotted', 'dashed']) {
    it(`draws a ${style} line along the text, and wipes it again`, async () => {
      const canvas = await scene(
        `<nc-text font="30px/20px serif" text-decoration="underline ${style} #f00 3px">Hello</nc-text>`,
        'width="400" height="200"',
      );
      const { data, width } = pixelsOf(canvas);
      const [columns, rows] = [new Set(), new Set()];
      for (let i = 0; i < data.length / 4; i++) {
        if (data[4 * i] < 200 || data[4 * i + 3] < 128) continue;
        columns.add(i % width);
        rows.add(Math.floor(i / width));
      }
      const share = columns.size / $('nc-text').getBBox().width;
      expect(share).to.be.closeTo({ wavy: 1, dotted: 0.5, dashed: 0.6 }[style], 0.1);
      expect(rows.size).to.be.within(...(style === 'wavy' ? [7, 10] : [3, 3]));
      $('nc-text').remove();
      await canvas.updateComplete;
      expect(pixelsOf(canvas).data.some(Boolean)).to.equal(false);
    });
  }

  for (const markup of [
    '<nc-button>Words</nc-button>',
    '<nc-rich-text>Words</nc-rich-text>',
    '<nc-text-path d="M0 50H200">Words</nc-text-path>',
    '<nc-text-3d x="100" y="100">Words</nc-text-3d>',
  ]) {
    it(`is inherited by ${/[\w-]+/.exec(markup)}`, async () => {
      const canvas = await scene(`<nc-group text-decoration="underline #123">${markup}</nc-group>`);
      const primitives = await primitivesOf(canvas);
      expect(primitives.map(({ fill }) => fill)).to.include('#123');
      expect(primitives.filter(({ decoration }) => decoration)).to.eql([]);
    });
  }
});

describe('more of CSS text', () => {
  for (const attribute of [
    `font="small-caps ${FONT}"`,
    `font="${FONT}" font-variant="small-caps"`,
  ]) {
    it(`draws small capitals for ${attribute}`, async () => {
      const canvas = await scene(
        `<nc-text ${attribute}>Hello all</nc-text><nc-text y="${LINE}" font="${FONT}">Hello</nc-text>`,
      );
      const expected = await htmlPixels(
        `<div style="font:small-caps ${FONT}">Hello all</div><div style="font:${FONT}">Hello</div>`,
      );
      expectSamePicture(canvas, expected, { pixels: 40 });
      expect(await canvas.toSVG()).to.include('font-variant="small-caps"');
    });
  }

  it('takes letter-spacing="normal" for none', async () => {
    await scene(
      '<nc-group letter-spacing="9"><nc-text letter-spacing="normal">Hello</nc-text></nc-group><nc-text id="plain">Hello</nc-text>',
    );
    expect($('nc-text').getBBox().width).to.equal($('#plain').getBBox().width);
  });

  for (const [direction, content] of [
    ['ltr', 'a\tbb\t\tc\n\tlonger words\td'],
    ['rtl', 'אב\tגדה\tו'],
  ]) {
    it(`puts text after a tab at the next stop, in ${direction}`, async () => {
      // At 20 px the baseline is between pixels, where WebKit's HTML and canvas round differently.
      const font = `14px/${isWebKit ? 21 : 20}px sans-serif`;
      const canvas = await scene(
        `<nc-text dir="${direction}" width="200" font="${font}" white-space="pre-wrap">${content}</nc-text>`,
      );
      const css = `font:${font};white-space:pre-wrap`;
      const expected = await htmlPixels(`<div dir="${direction}" style="${css}">${content}</div>`);
      expectSamePicture(canvas, expected, { level: 110, pixels: 20 });
    });
  }

  it('wraps a line with tabs where the browser does', async () => {
    const content = 'one\ttwo\tthree\tfour five\tsix';
    await scene(
      `<nc-text width="120" font="14px/20px serif" white-space="pre-wrap">${content}</nc-text>`,
    );
    const css = 'width:120px;font:14px/20px serif;white-space:pre-wrap';
    const { offsetHeight } = attach(`<div style="${css}">${content}</div>`);
    expect($('nc-text').lines.length)
      .to.equal(offsetHeight / 20)
      .and.above(1);
  });
});
