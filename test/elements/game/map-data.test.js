import { expect } from '@open-wc/testing';
import { TERRAIN_DIRECTIONS } from 'nc-elements';
import { faultText, file, paint, strip } from '../../support/art.js';
import { isFirefox, isWebKit } from '../../support/input.js';
import {
  CLEAR,
  colorAt,
  countDifferences,
  EXACT,
  expectSamePicture,
  pixelsOf,
} from '../../support/pixels.js';
import { $, create, frames, mount, record, scene, seeded } from '../../support/scene.js';

const [RED, GREEN, BLUE, WHITE] = ['ff0000', '00ff00', '0000ff', 'ffffff'];
const sheet = strip([RED, GREEN, RED, BLUE, WHITE].map((color) => `#${color}`)).toDataURL();
const frame = (i) => ({ x: i * 16, y: 0, width: 16, height: 16 });
const entity = (...cells) => ({ spritesheet: 'main', frames: cells.map(frame) });
const flat = (...variants) => ({ directions: { 'fill-full': variants } });

function filled(size, id, from = 0) {
  const cells = {};
  for (let i = 0; i < size * size; i++)
    cells[`${from + (i % size)},${from + Math.floor(i / size)}`] = id;
  return cells;
}

const world = (more) => ({
  tileSize: 16,
  spritesheets: { main: sheet },
  terrains: {
    grass: flat(entity(1)),
    water: flat({ ...entity(3, 4), fps: 2 }),
    lava: flat(entity(0)),
    mixed: flat(entity(1), entity(3)),
  },
  objects: {
    tree: { ...entity(0), useYForDrawingOrder: true },
    rug: { ...entity(3), drawingOrder: -1 },
    torch: { ...entity(0, 4), fps: 4 },
  },
  terrainMap: filled(12, 'grass'),
  ...more,
});

async function show(data, properties, attributes) {
  const canvas = await scene('', attributes);
  canvas.clock.paused = true;
  const map = canvas.appendChild(create('nc-tilemap', { data, ...properties }));
  await canvas.updateComplete;
  return { canvas, map, at: (x, y) => (canvas.flush(), colorAt(canvas, x, y)) };
}

/** The images that a full frame hands to a renderer. */
function imagesDrawn(canvas) {
  const images = [];
  canvas.renderer = { draw: ({ image }) => images.push(image) };
  canvas.flush();
  return images;
}

describe('<nc-tilemap> with MapData', () => {
  it('centres cells on multiples of the tile size, from its x and y', async () => {
    const data = world({ terrainMap: { '0,0': 'grass', '-1,2': 'lava' } });
    const { map, at, canvas } = await show(null, { src: file(data), x: 50, y: 40 });
    expect([at(42, 32), at(57, 47), at(41, 40), at(58, 40), at(34, 72)]).to.eql([
      GREEN,
      GREEN,
      CLEAR,
      CLEAR,
      RED,
    ]);
    expect([map.cellAt(-9, 24), map.cellRect(-1, 2)]).to.eql([
      { x: -1, y: 2 },
      { x: -24, y: 24, width: 16, height: 16 },
    ]);
    expect([map.getTile(-1, 2).value, map.getTile(1, 0)]).to.eql(['lava', undefined]);
    expect([canvas.hitTest(50, 40) === map, canvas.hitTest(66, 40), map.children.length]).to.eql([
      true,
      null,
      0,
    ]);
  });

  it('spills the right pieces for each of the 256 sets of neighbours', async () => {
    // Each piece is one dot in a place of its own, so a cell shows which pieces it has.
    const dots = paint(19 * 5, 5, (c) =>
      TERRAIN_DIRECTIONS.forEach((_, i) => c.fillRect(i * 5 + (i % 5), Math.floor(i / 5), 1, 1)),
    );
    const piece = (i) => [
      { spritesheet: dots.toDataURL(), frames: [{ x: i * 5, y: 0, width: 5, height: 5 }] },
    ];
    const directions = Object.fromEntries(TERRAIN_DIRECTIONS.map((name, i) => [name, piece(i)]));
    const around = {
      T: [0, -1],
      R: [1, 0],
      B: [0, 1],
      L: [-1, 0],
      TL: [-1, -1],
      TR: [1, -1],
      BR: [1, 1],
      BL: [-1, 1],
    };
    const bySides = {
      T: 'bottom',
      R: 'left',
      B: 'top',
      L: 'right',
      TB: 'fill-top-bottom',
      RL: 'fill-left-right',
      TL: 'fill-top-left',
      TR: 'fill-top-right',
      RB: 'fill-bottom-right',
      BL: 'fill-bottom-left',
      TRL: 'fill-top-left-right',
      TRB: 'fill-top-right-bottom',
      RBL: 'fill-bottom-left-right',
      TBL: 'fill-top-left-bottom',
      TRBL: 'fill-full',
    };
    const byCorner = { TL: 'bottom-right', TR: 'bottom-left', BR: 'top-left', BL: 'top-right' };
    const terrainMap = {};
    const cases = Array.from({ length: 256 }, (_, bits) => {
      const [x, y] = [1 + (bits % 16) * 3, 1 + (bits >> 4) * 3];
      const present = Object.keys(around).filter((_, i) => bits & (1 << i));
      for (const name of present) terrainMap[`${x + around[name][0]},${y + around[name][1]}`] = 't';
      const corners = present.filter(
        (name) => name[1] && ![...name].some((side) => present.includes(side)),
      );
      const sides = bySides[present.filter((name) => !name[1]).join('')] ?? [];
      return { x, y, expected: corners.map((name) => byCorner[name]).concat(sides) };
    });
    const { canvas } = await show(
      { terrains: { t: { directions } }, terrainMap },
      { x: 2, y: 2 },
      'width="240" height="240"',
    );
    const pixels = pixelsOf(canvas);
    for (const { x, y, expected } of cases) {
      const drawn = TERRAIN_DIRECTIONS.filter(
        (_, i) => colorAt(pixels, x * 5 + (i % 5), y * 5 + Math.floor(i / 5)) !== CLEAR,
      );
      expect(drawn, `${x},${y}`).to.have.members(expected);
    }
    expect(new Set(cases.flatMap(({ expected }) => expected)).size).to.equal(19);
  });

  it('stacks terrains by drawingOrder', async () => {
    for (const [drawingOrder, expected] of [
      [1, WHITE],
      [-1, GREEN],
    ]) {
      const snow = { drawingOrder, directions: { 'fill-full': [entity(4)], right: [entity(4)] } };
      const data = world({ terrainMap: { '0,0': 'snow', '1,0': 'grass' } });
      const { at } = await show({ ...data, terrains: { ...data.terrains, snow } });
      expect(at(16, 2)).to.equal(expected);
    }
  });

  it('picks the same variant for a cell each time that it loads', async () => {
    const { canvas, map, at } = await show(world({ terrainMap: filled(12, 'mixed') }));
    const first = pixelsOf(canvas);
    expect(new Set([0, 1, 2, 3, 4, 5, 6, 7, 8].map((i) => at(i * 16, i * 16))).size).to.equal(2);
    for (const x of [-5000, 0]) {
      map.x = x;
      canvas.flush();
    }
    expectSamePicture(canvas, first, EXACT);
  });

  it('animates terrain and objects, and rests when none is near', async () => {
    const data = world({
      terrainMap: { '1,1': 'water' },
      mapObjects: [{ x: 80, y: 80, object: 'torch' }],
    });
    const { canvas, map, at } = await show(data);
    const seen = [0, 0.25, 0.25, 0.5].map(
      (dt) => (canvas.clock.step(dt), [at(16, 16), at(80, 80)]),
    );
    expect(seen).to.eql([
      [BLUE, RED],
      [BLUE, WHITE],
      [WHITE, RED],
      [BLUE, RED],
    ]);
    map.x = -5000;
    canvas.clock.paused = false;
    await frames(4);
    const before = canvas.stats.frames;
    await frames(3);
    expect(canvas.stats.frames).to.equal(before);
  });

  it('fades in what loads and what is edited', async () => {
    const data = world({
      terrainMap: { '1,1': 'grass' },
      mapObjects: [{ x: 80, y: 80, object: 'tree' }],
    });
    const { canvas, map, at } = await show(data, { fade: 2 });
    const seen = [0, 1, 1].map((dt) => (canvas.clock.step(dt), [at(16, 16), at(80, 80)]));
    expect(seen).to.eql([
      [CLEAR, CLEAR],
      [`${GREEN}80`, `${RED}80`],
      [GREEN, RED],
    ]);
    map.setTile(1, 1, 'lava');
    const [before, half, after] = [0, 1, 1].map((dt) => (canvas.clock.step(dt), at(16, 16)));
    expect([before, after]).to.eql([GREEN, RED]);
    expect(half).to.match(isFirefox || isWebKit ? /^(7e|7f|80){2}00$/ : /^(7f|80){2}00$/);
  });

  it('sorts objects, and its children among them', async () => {
    const mapObjects = [
      { x: 50, y: 50, object: 'tree' },
      { x: 54, y: 54, object: 'rug' },
    ];
    const { canvas, map, at } = await show(world({ mapObjects }));
    const hero = map.appendChild(create('nc-circle', { x: 50, y: 48, radius: 20, fill: '#fff' }));
    expect([at(50, 50), at(60, 60)]).to.eql([RED, WHITE]);
    hero.y = 52;
    expect(at(50, 50)).to.equal(WHITE);
    canvas.append(hero, create('nc-rect', { width: 99, height: 99, fill: '#00f' }));
    expect(at(50, 50), 'once it has left the map').to.equal(BLUE);
  });

  it('gives the same pixels after seeded edits as a full redraw, fresh data and toHTML() do', async () => {
    const random = seeded(5);
    const data = world({
      terrainMap: filled(20, 'grass', 6),
      mapObjects: [{ x: 250, y: 250, object: 'tree' }],
    });
    data.terrains.lava = {
      drawingOrder: 1,
      directions: { 'fill-full': [entity(0)], top: [entity(4)], 'top-left': [entity(3)] },
    };
    const place = { x: -210.3, y: -190.6, scale: 1.25 };
    const { canvas, map } = await show(data, place);
    const terrainMap = { ...data.terrainMap };
    const dot = canvas.appendChild(create('nc-circle', { radius: 5 }));
    for (let i = 0; i < 60; i++) {
      const [x, y] = [0, 0].map(() => Math.floor(random.between(10, 21)));
      const id = random.pick(['lava', 'lava', 'grass', null]);
      if (i % 3) Object.assign(dot, { x: random() * 200, y: random() * 200 });
      else map.setTile(x, y, (terrainMap[`${x},${y}`] = id));
      if (i % 3 === 1) map.removeObject(map.addObject('rug', x * 16, y * 16));
      canvas.flush();
      const partial = pixelsOf(canvas);
      canvas.invalidate();
      canvas.flush();
      expect(countDifferences(partial, pixelsOf(canvas)), `step ${i}`).to.equal(0);
    }
    dot.remove();
    map.removeObject(1);
    map.addObject('rug', 200, 200);
    canvas.flush();
    const fresh = await show(
      { ...data, terrainMap, mapObjects: [{ x: 200, y: 200, object: 'rug' }] },
      place,
    );
    expectSamePicture(canvas, pixelsOf(fresh.canvas), EXACT);
    expectSamePicture(await mount(canvas.toHTML()), pixelsOf(canvas), EXACT);
  });

  it('keeps edits made before it loads, apart from other elements with the same file', async () => {
    const src = file(world());
    const canvas = await scene('');
    const [one, other] = [0, 100].map((y) => canvas.appendChild(create('nc-tilemap', { src, y })));
    one.setTile(1, 1, 'lava');
    await canvas.updateComplete;
    expect([colorAt(canvas, 16, 16), colorAt(canvas, 16, 116)]).to.eql([RED, GREEN]);
    other.setTile(1, 1, 'cheese');
    other.setTile(0.5, 1, 'lava');
    other.addObject('tree', NaN, 0);
    await canvas.updateComplete;
    expect(faultText()).to.match(
      /"cheese"; expected one of grass.*\n.*0.5,1 is no cell.*\n.*"x" is "NaN"/,
    );
  });

  for (const zoom of [0.3, 0.75, 1.37, 2.5]) {
    it(`shows no seam and no bleeding at zoom ${zoom}`, async () => {
      const { canvas, map } = await show(world({ terrainMap: filled(80, 'grass', -40) }), {
        scale: zoom,
      });
      const green = pixelsOf(strip([`#${GREEN}`], 200));
      for (let step = 0; step < 24; step++) {
        Object.assign(map, {
          x: 100 + step / 10,
          y: 90 - step / 10,
          rotation: step < 20 ? 0 : step,
        });
        canvas.flush();
        expect(
          countDifferences(pixelsOf(canvas), green, step < 20 ? 0 : 8),
          `step ${step}`,
        ).to.equal(0);
      }
    });
  }

  it('draws a few pictures whatever the size and the zoom, and unloads those that are far', async () => {
    const mapObjects = Array.from({ length: 200 }, (_, i) => ({
      x: i * 100,
      y: 900,
      object: 'tree',
    }));
    const { canvas, map } = await show(world({ terrainMap: filled(200, 'grass'), mapObjects }));
    const moveTo = (x, y) => (Object.assign(map, { x, y }), imagesDrawn(canvas));
    const [first] = moveTo(-20, -20);
    expect(moveTo(-30, -20), 'a small move').to.have.ordered.members([first]);
    expect(moveTo(-2000, -800).length).to.be.within(3, 8);
    expect(canvas.stats.drawn + canvas.stats.culled, 'nodes').to.be.below(10);
    expect(moveTo(-20, -20).includes(first)).to.equal(false);
    Object.assign(map, { scale: 0.02, layers: 'terrain' });
    expect(moveTo(0, 0).length).to.be.within(1, 4);
  });

  it('tells which cells come near the view, so that a world can be made as it goes', async () => {
    const { canvas, map, at } = await show(world({ terrainMap: {} }), { loadMargin: 1 });
    const details = record(map, 'nc-range', ({ detail }) => detail);
    map.addEventListener('nc-range', ({ detail }) => {
      for (const { x, y } of detail.entered) map.setTile(x, y, 'lava');
    });
    for (const x of [-1, -16, -1600]) {
      map.x = x;
      await canvas.updateComplete;
    }
    expect(details).to.have.length(2);
    expect(details[0].range).to.eql({ minX: 0, minY: -1, maxX: 15, maxY: 14 });
    expect([[...details[0].entered].length, [...details[0].left][0]]).to.eql([
      16,
      { x: -1, y: -1 },
    ]);
    expect(at(100, 100)).to.equal(RED);
  });

  it('gives the colliders of entities and of what is named solid, loaded or not', async () => {
    const data = world({
      terrainMap: { '500,0': 'lava', '501,0': 'grass' },
      mapObjects: [{ x: 9000, y: 50, object: 'rock' }],
    });
    const points = [
      { x: 0, y: 0 },
      { x: 40, y: 0 },
      { x: 0, y: 4 },
    ];
    data.terrains.lava.directions.right = [entity(0)];
    data.objects.rock = {
      ...entity(0),
      colliders: [
        { type: 0, x: 0, y: 4, width: 10, height: 6 },
        { type: 'circle', radius: 3 },
        { type: 2, x: 1, y: 0, width: 8, height: 4 },
        { type: 3, x: 0, y: 0, points },
      ],
    };
    const { map } = await show(data);
    const within = (minX, minY, maxX, maxY) => [...map.collidersIn({ minX, minY, maxX, maxY })];
    const [rect, circle, ellipse, polygon] = within(-Infinity, -Infinity, Infinity, Infinity);
    expect(rect).to.include({ type: 'rect', x: 8995, y: 51, width: 10, height: 6 });
    expect(circle).to.include({ type: 'ellipse', x: 9000, y: 50, radiusX: 3, radiusY: 3 });
    expect(ellipse).to.include({ x: 9001, radiusX: 4, radiusY: 2 });
    expect(polygon.coordinates).to.eql([9000, 50, 9040, 50, 9000, 54]);
    expect(within(9030, 50, 9031, 51)).to.eql([polygon]);
    map.solid = 'lava';
    expect(within(7000, -50, 8500, 50)).to.have.length(1);
    expect(within(8000, 0, 8001, 1)[0]).to.include({ x: 7992, y: -8, width: 16, height: 16 });
  });

  const grassOf = (terrain) => ({ terrains: { grass: terrain } });
  for (const [what, more, cause] of [
    [
      'an unknown terrain',
      { terrainMap: { '0,0': 'moss' } },
      'terrainMap "0,0": "terrain" is "moss"',
    ],
    ['a bad key', { terrainMap: { '1;2': 'grass' } }, 'terrainMap "1;2"'],
    ['a far cell', { terrainMap: { '1e12,0': 'grass' } }, 'is no cell'],
    [
      'an unknown object',
      { mapObjects: [{ x: 0, y: 0, object: 'ufo' }] },
      'mapObjects[0]: "object" is "ufo"',
    ],
    [
      'an unknown direction',
      grassOf({ directions: { north: [] } }),
      'directions "north": expected one of',
    ],
    [
      'a frame outside its sheet',
      grassOf(flat(entity(9))),
      'terrains "grass": directions "fill-full": 16×16 at 144',
    ],
    [
      'a missing sheet',
      { spritesheets: { main: '/gone.png' } },
      '"/gone.png": the image is missing',
    ],
    ['other data', { terrains: undefined }, 'it is not a map'],
  ]) {
    it(`reports ${what}`, async () => {
      await show(world(more));
      expect(faultText()).to.contain(cause);
      expect($('nc-tilemap').complete).to.equal(false);
    });
  }
});
