import { expect } from '@open-wc/testing';
import {
  colorAt,
  expectSamePicture,
  htmlPixels,
  quartersUrl,
  svgPixels,
} from '../../../support/pixels.js';
import { $, scene } from '../../../support/scene.js';

const BOX = 'position:absolute;left:20px;top:30px;width:160px;height:100px';
const rect = (attributes) =>
  `<nc-rect x="20" y="30" width="160" height="100" ${attributes}></nc-rect>`;

describe('paints, against the browser’s CSS backgrounds', () => {
  const SMOOTH = [
    'rebeccapurple',
    'oklch(70% 0.1 200 / 50%)',
    'color-mix(in srgb, red 30%, blue)',
    'linear-gradient(red, blue)',
    'linear-gradient(.1turn, red 10%, lime, yellow, blue 80%)',
    'linear-gradient(to top left, red, blue)',
    'linear-gradient(to right, red -50%, blue 150%)',
    'linear-gradient(to right, red 120%, blue 150%)',
    'linear-gradient(to left, red, transparent)',
    'linear-gradient(90deg, red, 65%, blue)',
    'linear-gradient(90deg, red 1em, blue calc(100% - 30px))',
    'linear-gradient(90deg in oklch longer hue, #c66, #66c)',
    'linear-gradient(90deg, oklch(70% 0.1 20), oklch(60% 0.1 250))',
    'radial-gradient(red, blue)',
    'radial-gradient(circle, red, blue)',
    'radial-gradient(closest-side at 30% 40px, red, lime, blue 200%)',
    'radial-gradient(circle closest-corner at right 20px bottom 30px, red, blue)',
    'radial-gradient(40px 50% at left, red, transparent)',
    'radial-gradient(30px, red, blue)',
    'repeating-radial-gradient(red, blue 30px, red 60px)',
  ];
  const SHARP = [
    'linear-gradient(90deg, red 0 25%, lime 25% 50%, blue 0)',
    'repeating-linear-gradient(90deg, red 10px 20px, blue 20px 40px)',
    'conic-gradient(red, lime, blue)',
    'conic-gradient(from 45deg at 25% 50%, red 90deg, blue 50%, lime)',
    'repeating-conic-gradient(red 0 30deg, blue 0 60deg)',
  ];
  for (const paint of [...SMOOTH, ...SHARP]) {
    it(paint, async () => {
      const expected = await htmlPixels(`<div style="${BOX};background:${paint}"/>`);
      const pixels = SMOOTH.includes(paint) ? 0 : 80;
      expectSamePicture(await scene(rect(`fill="${paint}"`)), expected, { level: 12, pixels });
    });
  }

  for (const repeat of ['', 'repeat-x', 'no-repeat']) {
    it(`url() ${repeat}`, async () => {
      const paint = `url(${quartersUrl()}) ${repeat}`;
      const expected = await htmlPixels(`<div style="${BOX};background:${paint}"/>`);
      expectSamePicture(await scene(rect(`fill="${paint}"`)), expected, { level: 2, pixels: 0 });
    });
  }

  it('paints a stroke with an oval gradient, and keeps the pen round', async () => {
    const canvas = await scene(
      rect('stroke="radial-gradient(farthest-side, red, blue 150%)" stroke-width="16"'),
    );
    const expected = await svgPixels(`
      <radialGradient id="g" r=".75"><stop stop-color="red"/><stop offset="1" stop-color="blue"/></radialGradient>
      <rect x="20" y="30" width="160" height="100" fill="none" stroke="url(#g)" stroke-width="16"/>`);
    expectSamePicture(canvas, expected, { level: 6, pixels: 0 });
  });

  it('paints a straight line, whose box has no height', async () => {
    const canvas = await scene(
      '<nc-line y="10" x2="200" stroke-width="8" stroke="linear-gradient(90deg, red 50%, blue 0)"></nc-line>',
    );
    expect([colorAt(canvas, 50, 10), colorAt(canvas, 150, 10)]).to.eql(['ff0000', '0000ff']);
  });

  it('moves a gradient with its shape', async () => {
    const canvas = await scene(
      '<nc-rect width="100" height="20" fill="linear-gradient(90deg, red 50%, blue 0)"></nc-rect>',
    );
    $('nc-rect').x = 100;
    canvas.flush();
    expect([colorAt(canvas, 140, 10), colorAt(canvas, 160, 10)]).to.eql(['ff0000', '0000ff']);
  });
});

describe('clips, against the browser’s clip-path', () => {
  const CLIPS = [
    'circle()',
    'circle(40px at 30px 50%)',
    'circle(40%)',
    'circle(farthest-side at left top)',
    'ellipse()',
    'ellipse(30% 20px at right)',
    'inset(10px 20% 30px round 20px 4px)',
    'xywh(10px 20px 50% 40px round 8px)',
    'rect(10px 90px 80% 20px)',
    'polygon(50% 0, 100% 100%, 0 80px)',
    'polygon(evenodd, 80px 0, 120px 100px, 20px 35px, 140px 35px, 40px 100px)',
    "path('M10 10H150L80 90z')",
  ];
  for (const clip of CLIPS) {
    it(clip, async () => {
      const expected = await htmlPixels(`<div style="${BOX};background:red;clip-path:${clip}"/>`);
      expectSamePicture(await scene(rect(`fill="red" clip="${clip}"`)), expected, { level: 100 });
    });
  }

  it('clips children to a shape’s own outline', async () => {
    const canvas = await scene(
      '<nc-circle x="100" y="100" radius="50" fill="red" clip><nc-rect width="90" height="90" fill="blue"></nc-rect></nc-circle>',
    );
    const expected = await svgPixels(
      '<circle cx="100" cy="100" r="50" fill="red"/><path d="M100 100h50a50 50 0 0 1-50 50" fill="blue"/>',
    );
    expectSamePicture(canvas, expected, { level: 128 });
  });

  it('keeps a group’s clip in lengths still while its content moves', async () => {
    const canvas = await scene(
      '<nc-group clip="xywh(0 0 50 50)"><nc-rect x="-500" width="999" height="99" fill="red"></nc-rect></nc-group>',
    );
    $('nc-rect').x = -200;
    canvas.flush();
    expectSamePicture(canvas, await svgPixels('<rect width="50" height="50" fill="red"/>'));
  });
});
