import { expect } from '@open-wc/testing';
import { mouse } from '../../support/input.js';
import { CLEAR, colorAt, pixelsOf } from '../../support/pixels.js';
import { $, record, scene, seeded } from '../../support/scene.js';
import { inSpace, onPage, rayCaster } from './support.js';

const COLORS = ['ff0000', '00ff00', '0000ff', 'ffff00', 'ff00ff', '00ffff'];
/** Faces reach half a pixel past their edges, and further at sharp corners. */
const NEARBY = Array.from({ length: 13 }, (_, i) => i / 4 - 1.5);

function randomSolids({ between, pick }, tags) {
  const n = (most) => between(-most, most);
  return COLORS.map((color) => {
    const tag = pick(tags);
    const points = tag === 'nc-triangle-3d' ? Array.from({ length: 9 }, () => n(80)) : '';
    return `<${tag} points="${points}" x="${n(45)}" y="${n(45)}" z="${n(45)}" rotation-x="${n(180)}"
      rotation-y="${n(180)}" fill="#${color}" unlit></${tag.split(' ')[0]}>`;
  }).join('');
}

/** Compares colour and picking with a ray cast, away from the edges of faces. */
function compare(canvas, random, samples = 150) {
  const cast = rayCaster(canvas.firstChild);
  const pixels = pixelsOf(canvas);
  const wrong = [];
  let hits = 0;
  for (let i = 0; i < samples; i++) {
    const [left, top] = [0, 1].map(() => Math.floor(random.between(20, 180)));
    const [x, y] = [left + 0.5, top + 0.5];
    const face = cast(x, y);
    const hit = canvas.hitTest(x, y);
    const local = hit?.toLocal(x, y);
    const ours = [hit?.fill ?? '', hit?.faceAt(local.x, local.y)?.index];
    const seen = colorAt(pixels, left, top);
    const shown = face
      ? seen
          .match(/../g)
          .every(
            (byte, k) =>
              Math.abs(
                parseInt(byte, 16) - parseInt(face.solid.fill.substr(1 + 2 * k, 2) || 'ff', 16),
              ) < 100,
          )
      : seen === CLEAR;
    const agrees = shown && `${ours}` === `${[face?.solid.fill ?? '', face?.index]}`;
    const isAtEdge = () => NEARBY.some((dx) => NEARBY.some((dy) => cast(x + dx, y + dy) !== face));
    if (!agrees && !isAtEdge())
      wrong.push(`${left} ${top}: ${seen} ${ours}, not ${face?.solid.fill},${face?.index}`);
    if (face) hits++;
  }
  return { wrong, hits };
}

describe('depth order and picking, against a ray cast', () => {
  const COARSE = [
    'nc-cube',
    'nc-prism',
    'nc-cone segments="8"',
    'nc-cylinder segments="9"',
    'nc-rect-3d',
    'nc-triangle-3d',
  ];
  for (const [name, tags, camera, rounds] of [
    ['solids that pass through each other', COARSE, 'distance="400"', 8],
    ['the same without perspective', COARSE, 'projection="orthographic" zoom="1.2"', 5],
    ['solids cut by the near plane', COARSE, 'distance="70" near="25" zoom=".6"', 6],
    ['round solids', ['nc-cylinder', 'nc-cone', 'nc-sphere', 'nc-cube'], '', 3],
  ]) {
    it(`holds for ${name}`, async () => {
      const random = seeded(17);
      let total = 0;
      for (let round = 0; round < rounds; round++) {
        const view = `yaw="${random.between(0, 360)}" pitch="${random.between(-80, 80)}"`;
        const canvas = await inSpace(randomSolids(random, tags), `${view} ${camera}`);
        const { wrong, hits } = compare(canvas, random);
        expect(wrong, `round ${round}`).to.eql([]);
        total += hits;
        canvas.remove();
      }
      expect(total).to.be.above(100);
    });
  }

  it('cuts a concave polygon that passes through another', async () => {
    const canvas = await inSpace(
      `<nc-polygon-3d unlit fill="red" rotation-y="45"
        points="-80 -60 0, 80 -60 0, 80 -20 0, -40 -20 0, -40 20 0, 80 20 0, 80 60 0, -80 60 0"></nc-polygon-3d>
      <nc-polygon-3d unlit fill="blue" rotation-y="-45"
        points="-80 -60 0, 80 -60 0, 80 -20 0, -40 -20 0, -40 20 0, 80 20 0, 80 60 0, -80 60 0"></nc-polygon-3d>`,
      'projection="orthographic"',
    );
    expect([colorAt(canvas, 80, 60), colorAt(canvas, 120, 60)]).to.eql(['ff0000', '0000ff']);
    for (let x = 75; x < 160; x++)
      expect(colorAt(canvas, x, 100), `the gap at ${x}`).to.equal(CLEAR);
  });

  it('draws faces in one plane in the order of the document', async () => {
    const canvas = await inSpace(
      `<nc-rect-3d fill="red" unlit></nc-rect-3d><nc-rect-3d x="20" width="50" height="20" fill="blue" unlit></nc-rect-3d>`,
    );
    for (const yaw of [0, 30, -50]) {
      $('nc-space').yaw = yaw;
      await canvas.updateComplete;
      expect(colorAt(canvas, 105, 100)).to.equal('0000ff');
    }
  });

  it('shows a floor that runs behind the camera, as far as the horizon', async () => {
    const canvas = await inSpace(
      '<nc-rect-3d y="20" width="9000" height="9000" rotation-x="90" fill="red" unlit></nc-rect-3d>',
    );
    expect([50, 101, 106, 199].map((y) => colorAt(canvas, 3, y))).to.eql([
      CLEAR,
      CLEAR,
      'ff0000',
      'ff0000',
    ]);
  });
});

describe('events on a solid', () => {
  const cube = 'nc-cube rotation-x="-30" rotation-y="-30"';
  for (const [name, make] of [
    ['in a space', () => inSpace(`<nc-group-3d><${cube}></nc-cube></nc-group-3d>`)],
    ['alone', () => scene(`<${cube} x="100" y="100"></nc-cube>`)],
    [
      'alone and stretched',
      () => scene(`<${cube} x="100" y="100" scale-x="1.2" rotation="3"></nc-cube>`),
    ],
  ]) {
    it(`name the face, ${name}`, async () => {
      const canvas = await make();
      const seen = record(
        canvas,
        'click',
        ({ target, face }) => `${target.localName} ${face?.name}`,
      );
      for (const [x, y] of [
        [100, 65],
        [75, 115],
        [138, 105],
        [5, 5],
      ])
        await mouse.click(...onPage(canvas, { x, y }));
      expect(seen).to.eql(['nc-cube top', 'nc-cube front', 'nc-cube right', 'nc-canvas undefined']);
    });
  }

  it('pass through one with pointer-events="none", and one that is hidden', async () => {
    const canvas = await inSpace(`<nc-cube id="far" z="-200"></nc-cube>
      <nc-cube pointer-events="none"></nc-cube><nc-group-3d hidden><nc-cube z="200"></nc-cube></nc-group-3d>`);
    expect(canvas.hitTest(100, 100).id).to.equal('far');
  });
});
