// An exported SVG file, drawn by a reader that shares no code with any browser.
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { Resvg } from '@resvg/resvg-js';
import { examplesOf } from '../support/families.js';
import { serve, usePages } from './support.mjs';

const PAGE = `<!doctype html><script type="module" src="/dist/nc-elements.js"></script>
  <body style="font: 16px 'Liberation Sans'"><nc-canvas width="200" height="200"></nc-canvas>`;
const rect = (attributes) => `<nc-rect width="60" height="40" ${attributes}></nc-rect>`;
const behind = '<nc-circle radius="30" fill="gold"></nc-circle>';

/** `{png}` and the like stand for a picture of four colours in that format. */
const SCENES = [
  ...[
    'oklch(.7 .15 150)',
    'oklab(.6 .1 -.1 / 60%)',
    'lab(50 40 30)',
    'hwb(200 10% 20%)',
    'color(display-p3 0 1 0)',
    'color-mix(in oklch, red, blue)',
    'rgb(from teal b g r / .5)',
    'light-dark(rebeccapurple, red)',
    '#08f8',
    'linear-gradient(in oklch, red, blue)',
    'linear-gradient(oklch(.7 .2 30), transparent)',
    'radial-gradient(color(srgb 1 .5 0 / .5), lab(40 0 -60))',
    'conic-gradient(oklch(.7 .2 30), #00f8)',
    'url({png})',
  ].map((paint) => rect(`fill="${paint}"`) + rect(`x="70" stroke="${paint}" stroke-width="8"`)),
  ...[
    'shadow="9 9 4 oklch(.6 .2 260 / .7)"',
    'shadow="9 9 4 lab(50 40 30), -9 -9 0 #0f08"',
    'filter="blur(3px)"',
    'filter="drop-shadow(8px 8px 2px oklch(.5 .2 20))"',
    'filter="hue-rotate(120deg) saturate(.5)"',
    'filter="grayscale(1) invert(.8) sepia(.5) brightness(1.2) contrast(.8)"',
    'opacity=".5" stroke="black" stroke-width="8"',
    'blend="multiply"',
    'clip="circle(20)" rotation="20"',
    'stroke="black" stroke-width="4" stroke-dash="9 5" stroke-cap="round" corner-radius="2 20"',
  ].map((effect) => behind + rect(`fill="teal" ${effect}`)),
  ...['png', 'jpeg', 'webp'].map(
    (format) => `<nc-image src="{${format}}" width="120" crop="5 0 30 20"></nc-image>`,
  ),
  '<nc-image src="{turned}" width="20"></nc-image>',
  '<nc-image src="{png}" crop="18 8 4 4" width="120" image-rendering="pixelated"></nc-image>',
  '<nc-text font="italic bold 40px \'Liberation Serif\'" fill="oklch(.5 .2 20)">R&amp;D</nc-text>',
  '<nc-button variant="primary" width="120" height="60">Save</nc-button>',
  '<nc-button disabled width="120" height="60">Save</nc-button>',
];

/** Runs in the page. */
async function exportEach(scenes) {
  const paper = Object.assign(document.createElement('canvas'), { width: 40, height: 20 });
  ['red', 'lime', 'blue', 'yellow'].forEach((fillStyle, i) =>
    Object.assign(paper.getContext('2d'), { fillStyle }).fillRect(
      (i % 2) * 20,
      (i >> 1) * 10,
      20,
      10,
    ),
  );
  const jpeg = atob(paper.toDataURL('image/jpeg').split(',')[1]);
  // Exif data that says the photo was taken upside down.
  const exif =
    '\xff\xe1\0\x22Exif\0\0MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0\x03\0\0\0\0\0\0';
  const urlOf = (_, format) =>
    format === 'turned'
      ? `data:image/jpeg;base64,${btoa(jpeg.slice(0, 2) + exif + jpeg.slice(2))}`
      : paper.toDataURL(`image/${format}`);
  const canvas = document.querySelector('nc-canvas');
  const results = [];
  for (const markup of scenes) {
    canvas.innerHTML = `<nc-group>${markup.replace(/\{(png|jpeg|webp|turned)\}/g, urlOf)}</nc-group>`;
    const options = { scale: 2, padding: 4, background: 'white' };
    const bitmap = await createImageBitmap(await canvas.firstChild.toBlob(options));
    const copy = new OffscreenCanvas(bitmap.width, bitmap.height).getContext('2d');
    copy.drawImage(bitmap, 0, 0);
    const { data } = copy.getImageData(0, 0, bitmap.width, bitmap.height);
    results.push({ pixels: new Uint8Array(data), svg: await canvas.firstChild.toSVG(options) });
  }
  return results;
}

/** What is wrong with resvg's picture, if anything. Two rasterisers differ at edges, so those count for less. */
function compare({ svg, pixels: expected }) {
  const { pixels, width } = new Resvg(svg, {
    font: { loadSystemFonts: /<text/.test(svg) },
  }).render();
  if (pixels.length !== expected.length) return 'another size';
  const distance = (a, i, b, j) => Math.max(...[0, 1, 2].map((c) => Math.abs(a[i + c] - b[j + c])));
  const around = [-4, 4, -4 * width, 4 * width];
  let [painted, flat, edges] = [0, 0, 0];
  for (let i = 0; i < pixels.length; i += 4) {
    if (distance(expected, i, expected, 0)) painted++;
    const difference = distance(pixels, i, expected, i);
    if (difference <= 12) continue;
    if (around.every((step) => distance(expected, i, expected, i + step) < 8)) flat++;
    else if (difference > 128) edges++;
  }
  if (painted < 50) return 'nothing painted';
  if (flat > painted / 50 || edges > painted / 20)
    return `${flat} flat and ${edges} edge pixels of ${painted} differ`;
}

describe('an exported SVG file', () => {
  const open = usePages();
  const check = async (test, scenes) => {
    const page = await open(await serve(test, { '/': PAGE }));
    const results = await page.evaluate(exportEach, scenes);
    const problems = results.map((result, i) => [compare(result), scenes[i].slice(0, 150)]);
    assert.deepEqual(
      problems.filter(([problem]) => problem),
      [],
    );
    return results;
  };

  it('has the colours, effects, images and text of the PNG in resvg', async (test) => {
    const [first] = await check(test, SCENES);
    const unread = { ...first, svg: first.svg.replace(/fill="#\w+"/, 'fill="oklch(.7 .15 150)"') };
    assert.match(compare(unread), /differ/);
  });

  for (const [family, examples] of Object.entries(examplesOf())) {
    it(`shows the ${family} family in resvg as the PNG does`, (test) => check(test, examples));
  }
});

describe('embedFonts', () => {
  const open = usePages();
  const FILES = '/node_modules/@fontsource/lobster';
  const FILE = `${FILES}/files/lobster-latin-400-normal.woff2`;
  const TEXT = '<nc-text font="40px Lobster, monospace">Menu</nc-text>';

  /** Runs in the page. A browser gives an SVG image none of the page's fonts. */
  async function differenceWith(options) {
    const text = document.querySelector('nc-text');
    const svg = await text.toSVG({ ...options, fontUrl: () => options.url });
    const pixelsOf = async (file) => {
      const image = Object.assign(new Image(), { src: URL.createObjectURL(file) });
      await image.decode();
      const copy = new OffscreenCanvas(image.width, image.height).getContext('2d');
      copy.drawImage(image, 0, 0);
      return copy.getImageData(0, 0, image.width, image.height).data;
    };
    const expected = await pixelsOf(await text.toBlob());
    const actual = await pixelsOf(new Blob([svg], { type: 'image/svg+xml' }));
    const differing = actual.filter((value, i) => Math.abs(value - expected[i]) > 128).length;
    return { same: differing < 20, faces: svg.split('@font-face').length - 1 };
  }
  const pageWith = (head) => `${PAGE.replace('</nc-canvas>', `${TEXT}$&`)}${head}`;

  for (const [name, head] of Object.entries({
    'a linked sheet of many subsets': () => `<link rel="stylesheet" href="${FILES}/index.css">`,
    'an import in a layer': () => `<style>@import "${FILES}/index.css" layer(fonts);</style>`,
    'a sheet from another origin': (other) =>
      `<link rel="stylesheet" href="${other}${FILES.slice(1)}/index.css">`,
  })) {
    it(`takes the one face that is used from ${name}`, async (test) => {
      const other = await serve(test, {}, { 'Access-Control-Allow-Origin': '*' });
      const page = await open(await serve(test, { '/': pageWith(head(other)) }));
      assert.deepEqual(await page.evaluate(differenceWith, {}), { same: false, faces: 0 });
      assert.deepEqual(await page.evaluate(differenceWith, { embedFonts: true }), {
        same: true,
        faces: 1,
      });
    });
  }

  it('takes the face of masked text too', async (test) => {
    const mask = '<nc-mask><nc-rect width="999" height="99" fill="white"></nc-rect></nc-mask>';
    const head = `<link rel="stylesheet" href="${FILES}/index.css">`;
    const markup = pageWith(head).replace('Menu', `Menu${mask}`);
    const page = await open(await serve(test, { '/': markup }));
    assert.deepEqual(await page.evaluate(differenceWith, { embedFonts: true }), {
      same: true,
      faces: 1,
    });
  });

  it('names a font that script made, until fontUrl says where it is', async (test) => {
    const head = `<script>document.fonts.add(new FontFace('Lobster', 'url(${FILE})'))</script>`;
    const page = await open(await serve(test, { '/': pageWith(head) }));
    await assert.rejects(
      page.evaluate(differenceWith, { embedFonts: true }),
      /<nc-text> cannot export the font "Lobster": .* fontUrl/,
    );
    assert.deepEqual(await page.evaluate(differenceWith, { embedFonts: true, url: FILE }), {
      same: true,
      faces: 1,
    });
  });
});
