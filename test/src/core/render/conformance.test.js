import { expect } from '@open-wc/testing';
import { SCENES } from '../../../support/conformance.js';
import { skipInFirefox } from '../../../support/input.js';
import {
  countDifferences,
  countPainted,
  decode,
  expectSamePicture,
  pixelsOf,
} from '../../../support/pixels.js';
import { scene } from '../../../support/scene.js';

const svgPicture = async (canvas) =>
  decode(`data:image/svg+xml,${encodeURIComponent(await canvas.toSVG())}`);

async function webglPicture(canvas) {
  canvas.renderer = 'webgl';
  await canvas.updateComplete;
  expect(canvas.canvas.getContext('webgl2')).to.be.instanceOf(WebGL2RenderingContext);
  return pixelsOf(canvas);
}

/** Pixels with the same colour all around, which no anti-aliasing can excuse. */
function withoutEdges(picture, reference) {
  const { width, height } = reference;
  const kept = new Uint32Array(picture.data.buffer.slice());
  const near = (i, j) =>
    [0, 1, 2, 3].every(
      (c) => Math.abs(reference.data[4 * i + c] - (reference.data[4 * j + c] ?? 0)) < 12,
    );
  const around = [-width - 1, -width, -width + 1, -1, 1, width - 1, width, width + 1];
  for (let i = 0; i < kept.length; i++) if (!around.every((step) => near(i, i + step))) kept[i] = 0;
  return new ImageData(new Uint8ClampedArray(kept.buffer), width, height);
}

function expectConforming(actual, expected, level = 80) {
  expectSamePicture(actual, expected, { level, pixels: 12 });
  const flat = [actual, expected].map((picture) => withoutEdges(picture, expected));
  expect(countDifferences(...flat, 12), 'differing pixels away from edges').to.be.at.most(
    12 + countPainted(expected) / 200,
  );
}

describe('Canvas 2D, SVG and WebGL', () => {
  for (const [name, content] of Object.entries(SCENES)) {
    it(`draw ${name} alike`, async () => {
      const canvas = await scene(content);
      const expected = pixelsOf(canvas);
      const svg = await svgPicture(canvas);
      // WebGL turns the pixels of text, where the others turn its outlines.
      expectConforming(await webglPicture(canvas), expected, name === 'turned text' ? 128 : 80);
      if (['text', 'images'].includes(name)) skipInFirefox('its SVG puts these on whole pixels');
      expectConforming(svg, expected);
    });
  }

  it('scale images alike when pixelated', async () => {
    const canvas = await scene(SCENES.tiles, 'width="200" height="200" pixelated');
    const expected = pixelsOf(canvas);
    expectSamePicture(await svgPicture(canvas), expected, { level: 2, pixels: 0 });
    expectSamePicture(await webglPicture(canvas), expected, { level: 2, pixels: 0 });
  });

  for (const name of ['strokes', 'clips', 'shadows', 'blends in clips']) {
    it(`draw ${name} alike when scaled into a letterbox`, async () => {
      const box = 'width="200" height="200" background="#eee" style="width:400px;height:300px"';
      const canvas = await scene(SCENES[name], box);
      const expected = pixelsOf(canvas);
      expectConforming(await webglPicture(canvas), expected);
    });
  }

  it('would be told apart by one pixel of offset, or a slightly wrong colour', async () => {
    const expected = pixelsOf(await scene(SCENES.boxes));
    for (const fault of ['x="1"', 'opacity=".9"']) {
      const wrong = pixelsOf(await scene(`<nc-group ${fault}>${SCENES.boxes}</nc-group>`));
      expect(() => expectConforming(wrong, expected)).to.throw('differing pixels');
    }
  });
});
