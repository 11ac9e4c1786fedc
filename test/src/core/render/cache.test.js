import { expect } from '@open-wc/testing';
import { devtools, mouse } from '../../../support/input.js';
import {
  colorAt,
  countDifferences,
  decode,
  EXACT,
  expectSamePicture,
  pixelsOf,
} from '../../../support/pixels.js';
import { $, addStyle, create, onCleanup, record, scene, seeded } from '../../../support/scene.js';

/** Drawing on a bitmap first rounds colours once more. */
const ROUNDED = { level: 2, pixels: 0 };

function shapes(count, spread) {
  const { between, pick } = seeded(2);
  return Array.from({ length: count }, () => {
    const size = between(8, 20);
    const place = { x: between(-spread, spread), y: between(-spread, spread) };
    return create('nc-rect', {
      ...place,
      width: size,
      height: size,
      fill: pick(['red', 'teal', 'gold']),
    });
  });
}

/** Two canvases with the same shapes: one in the markup under test, and one drawn plainly. */
async function pair(markup, plainMarkup, count, spread, attributes = '') {
  const canvases = [
    await scene(markup, `width="200" height="200" ${attributes}`),
    await scene(plainMarkup),
  ];
  for (const canvas of canvases) {
    canvas.firstChild.append(...shapes(count, spread));
    await canvas.updateComplete;
  }
  const change = (edit) => {
    for (const canvas of canvases) {
      if (typeof edit === 'function') edit(canvas.firstChild);
      else Object.assign(canvas.firstChild, edit);
      canvas.flush();
    }
    return canvases[0].stats.drawn;
  };
  return [...canvases, change];
}

const groups = (spread = 60, attributes = '') =>
  pair(
    '<nc-group x="100" y="100" cache></nc-group>',
    '<nc-group x="100" y="100"></nc-group>',
    300,
    spread,
    attributes,
  );

/** A stretched bitmap blurs edges, but a hole or a stale part would differ by far more. */
const expectNearlySame = (canvas, plain) =>
  expectSamePicture(canvas, pixelsOf(plain), { level: 150, pixels: 40 });

describe('cache', () => {
  it('moves by whole pixels, and under a sibling’s change, without drawing a child', async () => {
    const [canvas, plain, change] = await groups();
    expectSamePicture(canvas, pixelsOf(plain), ROUNDED);
    expect(change({ x: 107, y: 96 })).to.equal(0);
    expectSamePicture(canvas, pixelsOf(plain), ROUNDED);
    expect(
      change((group) => group.after(create('nc-circle', { x: 99, y: 99, radius: 30 }))),
    ).to.equal(1);
    expectSamePicture(canvas, pixelsOf(plain), ROUNDED);
  });

  for (const move of [{ x: 100.4 }, { scale: 1.4 }, { scale: 0.6 }, { rotation: 20 }]) {
    it(`stands in during ${JSON.stringify(move)}, and is sharp again once still`, async () => {
      const [canvas, plain, change] = await groups();
      expect(change(move)).to.equal(0);
      expectNearlySame(canvas, plain);
      expect(countDifferences(pixelsOf(canvas), pixelsOf(plain), 2)).to.be.above(0);
      await canvas.updateComplete;
      expectSamePicture(canvas, pixelsOf(plain), ROUNDED);
    });
  }

  it('is kept when a child is hovered, unless that changes its looks', async () => {
    const [canvas, , change] = await groups();
    await mouse.move(100, 100);
    expect(canvas.querySelector('nc-rect:state(hover)')).to.not.equal(null);
    expect(change({ x: 101 })).to.equal(0);
    addStyle('nc-rect:state(hover) { --nc-stroke: blue }');
    await canvas.updateComplete;
    const before = pixelsOf(canvas);
    await mouse.move(130, 70);
    await canvas.updateComplete;
    expect(countDifferences(pixelsOf(canvas), before)).to.be.above(20);
  });

  it('is drawn anew at once when it would be stretched too far', async () => {
    const [canvas, plain, change] = await groups();
    expect(change({ scale: 2.5 })).to.be.above(50);
    expectSamePicture(canvas, pixelsOf(plain), ROUNDED);
  });

  it('draws only what comes into view on a long seeded walk, and leaves no hole or trail', async () => {
    const [canvas, plain, change] = await groups(300);
    const { between } = seeded(8);
    let free = 0;
    for (let step = 0; step < 80; step++) {
      const { x, y, scale, rotation } = canvas.firstChild;
      const turn = step > 40 ? between(-4, 9) : 0;
      const move = {
        x: x + between(-12, 16),
        y: y + between(-14, 12),
        scale: scale * between(0.96, 1.04),
        rotation: rotation + turn,
      };
      if (!change(move)) free++;
      // Comparing is slow, and a canvas gives up waiting for its rest after 30 seconds.
      if (step % 3 === 0) expectNearlySame(canvas, plain);
    }
    expect(free).to.be.within(60, 79);
    await canvas.updateComplete;
    expectSamePicture(canvas, pixelsOf(plain), ROUNDED);
  });

  for (const [name, edit] of Object.entries({
    'a child moves': (group) => (group.lastChild.x += 30),
    'a child leaves': (group) => group.lastChild.remove(),
    'a child arrives': (group) => group.append(create('nc-circle', { radius: 20 })),
    'a child hides': (group) => (group.lastChild.hidden = true),
    'its children inherit another stroke': (group) => (group.stroke = 'blue'),
    'the theme changes': (group) => group.parentNode.style.setProperty('--nc-stroke', 'blue'),
    'it is clipped': (group) => (group.clip = 'xywh(-40 -40 80 80)'),
    'it is faded': (group) => (group.opacity = 0.5),
  })) {
    it(`shows at once that ${name}`, async () => {
      const [canvas, plain, change] = await groups();
      const before = pixelsOf(canvas);
      change(edit);
      expect(countDifferences(pixelsOf(canvas), before, 20)).to.be.above(0);
      expectSamePicture(canvas, pixelsOf(plain), ROUNDED);
    });
  }

  it('shows what is outside its earlier clip, and the shadow of what is off the canvas', async () => {
    const [canvas, plain, change] = await groups(150);
    for (const edit of [
      { clip: 'xywh(-30 -30 60 60)' },
      { clip: null },
      { shadow: '30 30 0 blue' },
    ]) {
      change(edit);
      await canvas.updateComplete;
      expectSamePicture(canvas, pixelsOf(plain), { level: 4, pixels: 0 });
    }
  });

  it('follows a shape’s own paint, and an element drawn in one of its layers', async () => {
    const canvas = await scene(`<nc-rect id="own" cache width="9" height="9" fill="red"></nc-rect>
      <nc-group cache><nc-layer name="in"></nc-layer></nc-group>
      <nc-rect id="guest" layer="in" x="20" width="9" height="9" fill="red"></nc-rect>`);
    $('#own').fill = $('#guest').fill = 'lime';
    canvas.flush();
    expect([colorAt(canvas, 4, 4), colorAt(canvas, 24, 4)]).to.eql(['00ff00', '00ff00']);
  });

  it('is dropped when the attribute goes, and rebuilt after a lost context', async () => {
    const [canvas, , change] = await groups();
    canvas.canvas.dispatchEvent(new Event('contextrestored'));
    expect(change({})).to.equal(300);
    expect(change({ x: 101 })).to.equal(0);
    change({ cache: false });
    expect(change({ x: 102 })).to.equal(300);
  });

  it('follows the pixel ratio', async () => {
    const [canvas, plain] = await groups();
    onCleanup(() =>
      devtools('Emulation.setDeviceMetricsOverride', {
        width: 1000,
        height: 600,
        deviceScaleFactor: 0,
        mobile: false,
      }),
    );
    await devtools('Emulation.setDeviceMetricsOverride', {
      width: 1000,
      height: 600,
      deviceScaleFactor: 2,
      mobile: false,
    });
    await Promise.all([canvas.updateComplete, plain.updateComplete]);
    expect(canvas.canvas.width).to.equal(400);
    expectSamePicture(canvas, pixelsOf(plain), ROUNDED);
  });

  it('keeps picking, exports and other renderers exact', async () => {
    const [canvas, plain, change] = await groups();
    change({ scale: 1.3 });
    const indexAt = (one) => [...one.firstChild.children].indexOf(one.hitTest(111, 93));
    expect(indexAt(canvas)).to.equal(indexAt(plain)).and.be.at.least(0);
    expect(await canvas.toSVG()).to.equal(await plain.toSVG());
    const exported = async (one) => decode(URL.createObjectURL(await one.toBlob({ scale: 3 })));
    expectSamePicture(await exported(canvas), await exported(plain), EXACT);
    const kinds = new Set();
    canvas.renderer = { draw: ({ kind }) => kinds.add(kind) };
    canvas.flush();
    expect([...kinds]).to.eql(['path']);
  });

  for (const attributes of ['renderer="webgl"', 'render-mode="on-demand"']) {
    it(`works with ${attributes}`, async () => {
      const [canvas, plain, change] = await groups(60, attributes);
      change({ x: 90 });
      expect(
        change(
          (group) =>
            void (
              (group.scale = 1.2),
              attributes.includes('demand') && group.parentNode.invalidate()
            ),
        ),
      ).to.equal(0);
      expectNearlySame(canvas, plain);
    });
  }
});

describe('a camera over many elements', () => {
  const cameras = (count) =>
    pair(
      '<nc-camera controls zoom=".25"></nc-camera>',
      '<nc-camera exact zoom=".25"></nc-camera>',
      count,
      300,
    );

  it('reuses pixels while it moves, and is exact once still', async () => {
    const [canvas, exact, change] = await cameras(6000);
    const drawn = [1, 2, 3, 4].map((step) => change({ x: step * 3.3, zoom: 0.25 + step / 100 }));
    expect([...drawn, exact.stats.drawn]).to.eql([6000, 0, 0, 0, 6000]);
    expectNearlySame(canvas, exact);
    await canvas.updateComplete;
    expectSamePicture(canvas, pixelsOf(exact), EXACT);
  });

  it('becomes exact by itself after a real drag', async () => {
    const [canvas, exact] = await cameras(6000);
    await mouse.move(100, 100);
    await mouse.down();
    for (const x of [110, 120, 125]) await mouse.move(x, 100);
    await mouse.up();
    const frames = record(canvas, 'nc-frame');
    await canvas.updateComplete;
    const count = frames.length;
    exact.firstChild.x = canvas.firstChild.x;
    await exact.updateComplete;
    expect(canvas.firstChild.x).to.equal(-100);
    expectSamePicture(canvas, pixelsOf(exact), EXACT);
    expect(frames).to.have.length(count);
  });

  it('draws every frame afresh over few elements, or while they change', async () => {
    const [, , changeFew] = await cameras(4000);
    expect([1, 2, 3].map((x) => changeFew({ x }))).to.eql([4000, 4000, 4000]);
    const [canvas, exact, change] = await cameras(6000);
    for (let step = 0; step < 3; step++) {
      change((camera) => ((camera.x += 3.3), camera.lastChild.x++));
      expectSamePicture(canvas, pixelsOf(exact), EXACT);
    }
  });
});
