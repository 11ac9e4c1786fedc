import { expect } from '@open-wc/testing';
import { Canvas2DRenderer, rectangle } from 'nc-elements';
import { skipInWebKit } from '../../../support/input.js';
import {
  colorAt,
  decode,
  expectSamePicture,
  htmlPixels,
  pixelsOf,
  quartersUrl,
} from '../../../support/pixels.js';
import { $, addStyle, scene, takeFaults } from '../../../support/scene.js';

const CARD = 'x="40" y="50" width="120" height="80"';
const card = (css) =>
  htmlPixels(
    `<div style="position:absolute;left:40px;top:50px;width:120px;height:80px;${css}"></div>`,
  );

async function expectInEachRenderer(canvas, expected) {
  expectSamePicture(canvas, expected);
  const svg = await canvas.toSVG();
  expectSamePicture(await decode(`data:image/svg+xml,${encodeURIComponent(svg)}`), expected);
  canvas.setAttribute('renderer', 'webgl');
  await canvas.updateComplete;
  expectSamePicture(canvas, expected);
}

describe('a list of shadows', () => {
  const SHADOWS = {
    'with no spread': '12px 12px 0 red, -12px -12px 6px #00f8, 20px 0 2px lime',
    'with negative spreads': '0 20px 25px -5px #000a, 0 8px 10px -6px #f00a',
    'with a ring and unused places': '0 0 #0000, 0 0 0 2px white, 0 0 0 6px blue, 0 0 #0000',
    'with insets': 'inset 0 0 0 4px red, inset 10px 14px 12px 3px #000a, 0 6px 0 3px lime',
    'in rem and calc()': '0 .5rem 1rem calc(2px + 3px) #000a',
  };
  for (const [name, shadow] of Object.entries(SHADOWS)) {
    for (const radius of [0, 16]) {
      it(`${name} is drawn as box-shadow, at radius ${radius}`, async () => {
        addStyle(`nc-canvas { --shadow: ${shadow} } nc-rect { --nc-shadow: var(--shadow) }`);
        const canvas = await scene(
          `<nc-rect ${CARD} corner-radius="${radius}" fill="gold"></nc-rect>`,
        );
        const css = `background:gold;border-radius:${radius}px;box-shadow:${shadow}`;
        await expectInEachRenderer(canvas, await card(css));
      });
    }
  }

  it('stays out of a translucent shape, and outside its stroke', async () => {
    const canvas = await scene(
      `<nc-ellipse x="100" y="90" radius-x="58" radius-y="38" fill="none" stroke="red" stroke-width="4"
        shadow="6 6 0 8 blue, inset 0 0 0 5 lime" opacity=".8"></nc-ellipse>`,
    );
    const css = 'box-sizing:border-box;border:4px solid red;border-radius:50%;opacity:.8';
    const expected = await card(`${css};box-shadow:6px 6px 0 8px blue, inset 0 0 0 5px lime`);
    expectSamePicture(canvas, expected, { level: 110 });
  });

  it('is cast by text as text-shadow is', async () => {
    const shadow = '4px 4px 0 red, 8px 8px 3px blue';
    const canvas = await scene(
      `<nc-text font="bold 60px/70px serif" shadow="${shadow}">Hi</nc-text>`,
    );
    const css = `font:bold 60px/70px serif;text-shadow:${shadow}`;
    expectSamePicture(canvas, await htmlPixels(`<div style="${css}">Hi</div>`), { pixels: 30 });
  });

  it('follows the back of a group, and is drawn by blocks', async () => {
    const shadow = '0 10px 8px 6px blue';
    const expected = await card(`background:gold;border-radius:20px;box-shadow:${shadow}`);
    const canvas = await scene(
      `<nc-group shadow="${shadow}"><nc-rect x="40" y="50" width="30" height="30" corner-radius="20" fill="gold"></nc-rect></nc-group>`,
    );
    Object.assign($('nc-rect'), { width: 120, height: 80 });
    await canvas.updateComplete;
    expectSamePicture(canvas, expected);
    canvas.innerHTML = '<nc-draw></nc-draw>';
    const props = { x: 40, y: 50, width: 120, height: 80, cornerRadius: 20, fill: 'gold', shadow };
    $('nc-draw').render = () => rectangle(props);
    await canvas.updateComplete;
    expectSamePicture(canvas, expected);
  });

  it('takes no pointer, and leaves nothing behind when its shape moves', async () => {
    const markup = `<nc-rect ${CARD} shadow="0 9 12 10 red, inset 0 0 9 2 blue"></nc-rect>`;
    const canvas = await scene(markup, 'width="600" height="400"');
    expect(canvas.hitTest(35, 90)).to.equal(null);
    $('nc-rect').x = 70;
    await canvas.updateComplete;
    const fresh = await scene(markup.replace('x="40"', 'x="70"'), 'width="600" height="400"');
    expectSamePicture(canvas, pixelsOf(fresh), { level: 0, pixels: 0 });
  });

  it('names an inset shadow that a group cannot hold, and draws the rest', async () => {
    const canvas = await scene(
      `<nc-group shadow="inset 0 0 4 red, 0 0 0 8 #00f"><nc-rect ${CARD}></nc-rect></nc-group>`,
    );
    expect(takeFaults()[0].message).to.include('inset shadow');
    expect(colorAt(canvas, 36, 90)).to.equal('0000ff');
  });

  it('gives a renderer that knows one shadow the first', async () => {
    const canvas = await scene(`<nc-rect ${CARD} shadow="1 2 6 red, 3 4 blue"></nc-rect>`);
    const shadows = [];
    canvas.renderer = { draw() {}, beginLayer: ({ shadow }) => shadows.push(shadow) };
    await canvas.updateComplete;
    expect(shadows).to.eql([{ x: 1, y: 2, deviation: 3, color: 'rgb(255, 0, 0)' }]);
  });
});

describe('a list of paints', () => {
  const PAINTS = {
    'gradients over a colour':
      'radial-gradient(circle at 20% 30%, red, #f000 60%), linear-gradient(#00f0, #00f), gold',
    'a gradient over an image': `linear-gradient(90deg, #fff, #fff0), url(${quartersUrl()})`,
    'none over a colour': 'none, teal',
    'min() in a position': 'radial-gradient(circle at min(20%, 30px) 50%, red, blue)',
    'math in a size': 'radial-gradient(max(30px, 3rem) min(90%, 20%), red, blue)',
    'clamp() in a stop': 'linear-gradient(90deg, red clamp(10px, 40%, 30px), blue max(60%, 20px))',
    'math in a hint': 'linear-gradient(90deg, red, min(45%, 70px), blue)',
    'math in a conic stop': 'conic-gradient(red min(25%, 40%), blue max(90deg, .5turn), red)',
  };
  for (const [name, paint] of Object.entries(PAINTS)) {
    it(`with ${name} is drawn as a CSS background`, async () => {
      const canvas = await scene(`<nc-rect ${CARD} fill="${paint}"></nc-rect>`);
      await expectInEachRenderer(canvas, await card(`background:${paint}`));
    });
  }

  const LIST = 'linear-gradient(90deg, #f00 50%, #f000 50%), #00f';
  const USERS = {
    'a background': `<nc-row width="100" height="40" background="${LIST}"></nc-row>`,
    'a control': `<nc-input width="100" style="--nc-surface: ${LIST}"></nc-input>`,
    'a stroke': `<nc-line y1="20" x2="100" y2="20" stroke-width="20" stroke="${LIST}"></nc-line>`,
    'a batch': `<nc-instances shape="rect" fill="${LIST}"></nc-instances>`,
  };
  for (const [name, markup] of Object.entries(USERS)) {
    it(`reaches a renderer as plain paints, for ${name}`, async () => {
      const canvas = await scene(markup);
      const paints = [];
      if ($('nc-instances')) $('nc-instances').items = [{ x: 0, y: 0, width: 100, height: 40 }];
      canvas.renderer = new (class extends Canvas2DRenderer {
        draw(primitive, ...rest) {
          paints.push(primitive.fill, primitive.stroke?.paint);
          super.draw(primitive, ...rest);
        }
      })();
      await canvas.updateComplete;
      const ends = [colorAt(canvas, 60, 20), colorAt(canvas, 90, 20), colorAt(canvas, 20, 20)];
      expect(ends).to.include('ff0000').and.include('0000ff');
      expect(paints.filter((paint) => paint?.under)).to.eql([]);
    });
  }

  it('is refused with a colour above another paint, as in CSS', async () => {
    await scene('<nc-rect fill="red, blue"></nc-rect>');
    expect(takeFaults()[0].message).to.include('fill="red, blue"');
  });
});

describe('a clip with oval corners', () => {
  for (const clip of [
    'inset(0 round 24px / 38px)',
    'inset(5px round 50%)',
    'inset(0 round 10px 200px 0/30px 60px)',
    'xywh(10% 10% 80% 80% round 20% / 10px)',
  ]) {
    it(`${clip} cuts as clip-path does`, async () => {
      if (clip.includes('200px')) skipInWebKit('its clip-path ignores radii that overlap');
      const canvas = await scene(`<nc-rect ${CARD} fill="teal" clip="${clip}"></nc-rect>`);
      expectSamePicture(canvas, await card(`background:teal;clip-path:${clip}`), { level: 100 });
    });
  }
});
