import { expect } from '@open-wc/testing';
import { mouse, skipInWebKit } from '../../support/input.js';
import {
  CLEAR,
  colorAt,
  countDifferences,
  countPainted,
  decode,
  EXACT,
  expectSamePicture,
  pixelsOf,
  svgPixels,
} from '../../support/pixels.js';
import {
  $,
  addStyle,
  create,
  frames,
  mount,
  scene,
  seeded,
  takeFaults,
} from '../../support/scene.js';
import { inSpace, onPage } from './support.js';

async function middle(canvas) {
  await canvas.updateComplete;
  return colorAt(canvas, 100, 100);
}

describe('light', () => {
  it('shows a face seen square on in its own colour, by default', async () => {
    expect(await middle(await inSpace('<nc-cube fill="#3366cc"></nc-cube>'))).to.equal('3366cc');
  });

  it('adds ambient light to directional light by the cosine, wherever the camera is', async () => {
    const canvas = await inSpace(`<nc-light type="ambient" intensity=".2"></nc-light>
      <nc-light direction="0 0 -3" intensity=".8" color="yellow"></nc-light>
      <nc-rect-3d fill="#c8c8c8"></nc-rect-3d>`);
    for (const [turn, yaw] of [
      [0, 0],
      [60, 0],
      [60, 100],
      [-35, 10],
      [120, 120],
    ]) {
      $('nc-rect-3d').rotationY = turn;
      $('nc-space').yaw = yaw;
      const level = Math.round(40 + 160 * Math.max(0, Math.cos((turn * Math.PI) / 180)));
      expect(await middle(canvas)).to.equal(`${level.toString(16).repeat(2)}28`);
    }
  });

  it('follows a light that changes, turns with its group, hides and goes', async () => {
    const canvas =
      await inSpace(`<nc-group-3d><nc-light direction="0 0 -1"></nc-light></nc-group-3d>
      <nc-light type="ambient" intensity="0"></nc-light><nc-cube fill="#c8c8c8"></nc-cube>`);
    const light = $('nc-light');
    light.color = 'red';
    expect(await middle(canvas)).to.equal('c80000');
    $('nc-group-3d').rotationX = 60;
    expect(await middle(canvas)).to.equal('640000');
    light.hidden = true;
    expect(await middle(canvas)).to.equal('000000');
    light.hidden = false;
    expect(await middle(canvas)).to.equal('640000');
    light.remove();
    expect(await middle(canvas)).to.equal('000000');
    $('nc-light').remove();
    expect(await middle(canvas)).to.equal('c8c8c8');
  });

  it('adds a highlight with shine, and ignores light when unlit', async () => {
    const canvas = await inSpace(
      '<nc-light direction="0 0 -1" intensity=".5"></nc-light><nc-cube fill="#c80000" shine=".4"></nc-cube>',
    );
    expect(await middle(canvas)).to.equal('973333');
    $('nc-cube').unlit = true;
    expect(await middle(canvas)).to.equal('c80000');
  });
});

describe('faces', () => {
  it('takes colours in turn and by name', async () => {
    const canvas = await inSpace(
      '<nc-cube unlit face-colors="red, rgb(0 255 0), blue, TOP: #ff0, bottom: var(--under)" style="--under: cyan"></nc-cube>',
    );
    for (const [yaw, pitch, color] of [
      [0, 0, 'ff0000'],
      [180, 0, '00ff00'],
      [-90, 0, '0000ff'],
      [90, 0, 'ff0000'],
      [0, 90, 'ffff00'],
      [0, -90, '00ffff'],
    ]) {
      Object.assign($('nc-space'), { yaw, pitch });
      expect(await middle(canvas)).to.equal(color);
    }
    $('nc-cube').style.setProperty('--under', 'magenta');
    await frames(2);
    expect(await middle(canvas)).to.equal('ff00ff');
  });

  it('culls those that are turned away, unless told not to', async () => {
    const canvas = await inSpace('<nc-cube unlit face-colors="blue, front: none"></nc-cube>');
    expect([await middle(canvas), canvas.hitTest(100, 100)]).to.eql([CLEAR, null]);
    $('nc-cube').backface = 'visible';
    expect(await middle(canvas)).to.equal('0000ff');
  });

  it('draws all twelve edges of a wireframe', async () => {
    const canvas = await inSpace(
      '<nc-cube size="100" wireframe stroke="navy" stroke-width="2"></nc-cube>',
      'distance="150"',
    );
    const d =
      'M25 25H175V175H25ZM62.5 62.5h75v75h-75ZM25 25l37.5 37.5M175 25l-37.5 37.5M25 175l37.5-37.5M175 175l-37.5-37.5';
    expectSamePicture(
      canvas,
      await svgPixels(
        `<path d="${d}" fill="none" stroke="navy" stroke-width="2" stroke-linejoin="round"/>`,
      ),
      { pixels: 16 },
    );
  });

  it('fills a mesh whose first face is a line', async () => {
    const canvas =
      await inSpace(`<nc-mesh unlit fill="red" vertices="0 -50 0, 50 50 0, -50 50 0, 90 90 0"
      faces="1 3,
        0 1 2,
      "></nc-mesh>`);
    expect(await middle(canvas)).to.equal('ff0000');
  });

  it('leaves no seam between faces', async () => {
    const pixels = pixelsOf(
      await inSpace('<nc-sphere radius="90" rotation-x="20" fill="red" unlit></nc-sphere>'),
    );
    for (let x = 30; x < 170; x++) expect(pixels.data[4 * (90 * 200 + x) + 3]).to.be.above(235);
  });

  it('restyles on hover', async () => {
    addStyle('nc-cube { --nc-fill: blue } nc-cube:state(hover) { --nc-fill: red }');
    const canvas = await inSpace('<nc-cube></nc-cube>');
    expect(await middle(canvas)).to.equal('0000ff');
    await mouse.move(...onPage(canvas, { x: 100, y: 100 }));
    await frames(2);
    expect(await middle(canvas)).to.equal('ff0000');
  });

  it('follows a solid into a space and out again', async () => {
    const canvas = await scene(
      '<nc-space yaw="180"></nc-space><nc-cube x="100" y="100" face-colors="red blue"></nc-cube>',
    );
    const cube = $('nc-cube');
    $('nc-space').append(Object.assign(cube, { x: 0, y: 0 }));
    expect(await middle(canvas)).to.equal('0000ff');
    canvas.append(Object.assign(cube, { x: 100, y: 100 }));
    expect(await middle(canvas)).to.equal('ff0000');
    cube.remove();
    expect(await middle(canvas)).to.equal(CLEAR);
  });
});

describe('bad values in 3D', () => {
  for (const [markup, ...words] of [
    ['<nc-cube rotation-x="steep">', 'rotation-x', 'steep'],
    ['<nc-cube face-colors="red, lid: blue">', 'face-colors'],
    ['<nc-cube fill="linear-gradient(red, blue)">', 'plain colour'],
    ['<nc-sphere segments="100000">', 'segments', '3 to 256'],
    ['<nc-triangle-3d points="0 0 0 1 1 1">', 'three points'],
    ['<nc-polygon-3d points="0 0 0 1">', 'points'],
    ['<nc-mesh vertices="0 0 0" faces="0 1 2">', 'face 0'],
    ['<nc-mesh faces="0 -1 2">', 'faces'],
    ['<nc-light direction="1 2">', 'direction'],
    ['<nc-light color="bright">', 'color', 'bright'],
    ['<nc-space distance="0">', 'distance', 'above 0'],
  ]) {
    it(`reports ${markup} once, and draws the rest`, async () => {
      const canvas = await inSpace(
        `<nc-cube z="200" size="9" fill="red" unlit></nc-cube>${markup}`,
      );
      $('nc-space').yaw = 0.1;
      expect(await middle(canvas)).to.equal('ff0000');
      const messages = takeFaults().map(({ message }) => message);
      expect(messages).to.have.length(1);
      for (const word of [markup.match(/[\w-]+/)[0], ...words])
        expect(messages[0]).to.include(word);
    });
  }
});

const BUSY = `<nc-space yaw="20" pitch="15" distance="400">
  <nc-light type="ambient" intensity=".5"></nc-light><nc-light></nc-light>
  <nc-group-3d><nc-cube x="-40" size="40" stroke="black" fill="gold"></nc-cube>
    <nc-cone y="40" radius="20" segments="6" fill="#08f8"></nc-cone></nc-group-3d>
  <nc-mesh></nc-mesh><nc-text-3d y="-60">Text</nc-text-3d><nc-point-3d x="70"></nc-point-3d>
  <nc-plane x="30" width="90" height="70" rotation-y="-20" background="white">
    <nc-group><nc-circle x="20" y="20" radius="9"></nc-circle></nc-group><nc-text y="40">Flat</nc-text>
  </nc-plane></nc-space><nc-prism x="30" y="170" width="30" height="30" rotation-y="20" depth="30"></nc-prism>`;

describe('a changing 3D scene', () => {
  it('comes back the same from toHTML() and toSVG()', async () => {
    const canvas = await scene(BUSY);
    Object.assign($('nc-mesh'), {
      vertices: [{ x: 0, y: 0, z: 50 }, [40, 0, 50], [0, 60, 0]],
      faces: [[0, 1, 2]],
      faceColors: ['rgb(0 128 0)'],
    });
    Object.assign($('nc-space'), { lookAt: { x: 3, y: 4, z: 5 }, yaw: -10 });
    $('nc-cube').faceColors = ['red', 'top: blue'];
    await canvas.updateComplete;
    expectSamePicture(await mount(canvas.toHTML()), pixelsOf(canvas), EXACT);
    skipInWebKit('its SVG sets slanted text differently from its canvas');
    const svg = await decode(`data:image/svg+xml,${encodeURIComponent(await canvas.toSVG())}`);
    expectSamePicture(canvas, svg, { level: 110, pixels: 20 });
  });

  it('matches the same scene drawn afresh, after each of 150 seeded changes', async () => {
    const { between, pick } = seeded(9);
    const canvas = await scene(BUSY);
    const any = (selector) => pick([...canvas.querySelectorAll(selector)]);
    const SPATIAL = 'nc-cube, nc-cone, nc-group-3d, nc-plane, nc-text-3d, nc-point-3d, nc-prism';
    const changes = [
      () => Object.assign(any(SPATIAL), { x: between(-60, 60), z: between(-60, 60) }),
      () => (any(SPATIAL).rotationY = between(-120, 120)),
      () => (any(SPATIAL).scaleX = pick([1, 1.3])),
      () => (any(`${SPATIAL}, nc-circle`).hidden = pick([true, false, false])),
      () => (any(`${SPATIAL}, nc-circle`).opacity = pick([1, 0.5])),
      () => (any(`${SPATIAL}, nc-space, nc-circle`).fill = pick(['red', 'teal', null])),
      () => (any('nc-circle, nc-group, nc-text').x = between(0, 60)),
      () => (any('nc-text, nc-text-3d').textContent = pick(['One', 'Another'])),
      () => (any('nc-space').yaw = between(-60, 60)),
      () => (any('nc-light').intensity = between(0.2, 1)),
      () => any('nc-space, nc-group-3d').append(any('nc-cube, nc-plane, nc-prism')),
      () => any('nc-plane, nc-group, nc-space').append(any('nc-circle')),
      () => any('nc-plane, nc-space').append(any('nc-text, nc-group')),
      () => any('nc-group-3d').append(create('nc-cube', { size: 12, y: between(-70, 70) })),
    ];
    for (let step = 0; step < 150; step++) {
      const change = pick(changes);
      change();
      canvas.flush();
      const fresh = await mount(canvas.toHTML());
      expect(countDifferences(pixelsOf(canvas), pixelsOf(fresh), 2), `${step}: ${change}`).to.equal(
        0,
      );
      fresh.remove();
    }
    expect(countPainted(pixelsOf(canvas))).to.be.above(500);
  }).timeout(30_000);

  it('draws no frames while nothing changes', async () => {
    const canvas = await scene(BUSY);
    await frames(2);
    const before = canvas.stats.frames;
    await frames(4);
    expect(canvas.stats.frames).to.equal(before);
  });
});
