import { expect } from '@open-wc/testing';
import { file, paint, reference } from '../../support/art.js';
import {
  CLEAR,
  countDifferences,
  countPainted,
  EXACT,
  expectSamePicture,
  pixelsOf,
} from '../../support/pixels.js';
import { create, scene, seeded } from '../../support/scene.js';
import { BLUE, EVERYWHERE, GREEN, objects, RED, show } from './maps.js';

const FOLDER = '/test/fixtures/game/angled';
const STAGGERS = ['x-odd', 'x-even', 'y-odd', 'y-even'];
const PLAIN = ['isometric', ...STAGGERS.flatMap((one) => [`staggered-${one}`, `hexagonal-${one}`])];

/** Tiled's picture of a map, and the kit's in a canvas of that size. */
async function both(name, attributes = '') {
  const image = Object.assign(new Image(), { src: `${FOLDER}/${name}.png` });
  await image.decode();
  const { width, height } = image;
  const canvas = await scene(
    `<nc-tilemap src="${FOLDER}/${name}.tmx" ${attributes}></nc-tilemap>`,
    `width="${width}" height="${height}" pixelated`,
  );
  const expected = reference((c) => c.drawImage(image, 0, 0), width, height);
  return { canvas, map: canvas.firstChild, expected };
}

/** An isometric map of 4×4 cells of 32×16, with a flat green tile and a red pillar. */
function courtyard(inside, tiles = '') {
  const image = paint(64, 48, (c) => {
    c.fillStyle = '#0f0';
    c.fill(new Path2D('M16 32l16 8l-16 8l-16-8z'));
    c.fillStyle = '#f00';
    c.fillRect(40, 0, 16, 44);
  });
  return file(`<map orientation="isometric" width="4" height="4" tilewidth="32" tileheight="16">
    <tileset firstgid="1" tilewidth="32" tileheight="48"><image source="${image.toDataURL()}"/>${tiles}</tileset>${inside}</map>`);
}
const square = (name, gids) =>
  `<layer name="${name}" width="4" height="4"><data encoding="csv">${Array.from({ length: 16 }, (_, i) => gids[i] ?? 0)}</data></layer>`;
const FLOOR = square('floor', Array(16).fill(1));
const PILLAR = square('walls', { 5: 2 });

describe('an angled map', () => {
  for (const name of [
    ...PLAIN,
    'isometric-left-up',
    'staggered-odd-size',
    'isometric-objects',
    'hexagonal-objects',
  ]) {
    it(`is drawn as Tiled draws it: ${name}`, async () => {
      const { canvas, expected } = await both(name);
      expectSamePicture(canvas, expected, EXACT);
    });
  }

  it('is within a pixel of Tiled’s picture where half a cell is no whole number', async () => {
    const { canvas, expected } = await both('isometric-odd-size');
    const [own, theirs] = [pixelsOf(canvas), expected].map(
      ({ data }) => new Uint32Array(data.buffer),
    );
    const around = [-1, 0, 1].flatMap((x) => [-1, 0, 1].map((y) => x + y * expected.width));
    const strays = own.filter((color, i) => !around.some((step) => theirs[i + step] === color));
    expect(strays.length).to.be.below(countPainted(expected) / 200);
  });

  it('turns hexagons by 60° and 120°', async () => {
    const { canvas, expected } = await both('hexagonal-turned');
    // The two rasterisers round slanted edges differently.
    expectSamePicture(canvas, expected, { pixels: countPainted(expected) / 25 });
  });

  for (const name of PLAIN) {
    it(`has Tiled’s size, and cells that share out the plane: ${name}`, async () => {
      const { map, expected } = await both(name);
      const { width, height } = expected;
      expect(map.getBBox()).to.include({ x: 0, y: 0, width, height });
      expect(map.orientation).to.equal(name.split('-')[0]);
      const judge = document.createElement('canvas').getContext('2d');
      const random = seeded(name.length);
      for (let i = 0; i < 300; i++) {
        const [x, y] = [random.between(-200, 200), random.between(-200, 200)];
        const cell = map.cellAt(x, y);
        const points = map.cellPoints(cell.x, cell.y);
        expect(judge.isPointInPath(new Path2D(`M${points}z`), x, y), `${x}, ${y}`).to.equal(true);
        const rect = map.cellRect(cell.x, cell.y);
        expect(map.cellAt(rect.x + rect.width / 2, rect.y + rect.height / 2)).to.eql(cell);
      }
    });

    it(`looks the same with its tiles sorted, and wherever chunks end: ${name}`, async () => {
      const { canvas, map, expected } = await both(name, 'sorted-layers="ground"');
      expectSamePicture(canvas, expected, EXACT);
      // The same cells, moved so that four chunks meet among them.
      map.sortedLayers = undefined;
      const to = map.cellAt(-540, 730);
      const [right, down] = [to.x & ~1, to.y & ~1];
      for (let i = 0; i < 30; i++) {
        const [column, row] = [i % 6, Math.floor(i / 6)];
        map.setTile(column + right, row + down, map.getTile(column, row)?.value);
      }
      const [from, moved] = [map.cellRect(0, 0), map.cellRect(right, down)];
      Object.assign(map, { x: from.x - moved.x, y: from.y - moved.y });
      canvas.flush();
      expectSamePicture(canvas, expected, EXACT);
    });
  }

  it('is picked where it paints, not by its tiles’ boxes', async () => {
    const { canvas, map, at } = await show(courtyard(FLOOR + PILLAR), { x: 20, y: 40 });
    const seen = new Set();
    for (const sortedLayers of [undefined, 'walls']) {
      map.sortedLayers = sortedLayers;
      for (let i = 0; i < 400; i++) {
        const [x, y] = [(i % 20) * 8, Math.floor(i / 20) * 6];
        const painted = at(x, y) !== CLEAR;
        seen.add(painted);
        expect(canvas.hitTest(x + 0.5, y + 0.5) === map, `${x}, ${y}`).to.equal(painted);
      }
    }
    expect(seen.size).to.equal(2);
  });

  it('puts its children behind and before the tiles and objects of sorted layers', async () => {
    const things = objects(
      '<object id="1" gid="2" x="56" y="8"/>',
      'name="things" draworder="index"',
    );
    const { map, at } = await show(courtyard(FLOOR + PILLAR + things), {
      sortedLayers: 'walls, things',
    });
    const hero = map.appendChild(
      create('nc-polygon', { points: '0,-99 200,-99 200,99 0,99', fill: '#00f' }),
    );
    const seen = (y) => ((hero.y = y), [at(64, 10), at(112, 10), at(40, 32)]);
    expect([23, 25, 33].map(seen)).to.eql([
      [RED, RED, BLUE],
      [BLUE, RED, BLUE],
      [BLUE, BLUE, BLUE],
    ]);
    map.setTile(1, 1, null, 'walls');
    hero.remove();
    expect(at(64, 10)).to.equal(GREEN);
  });

  it('collides by its cells, and by shapes on a tileset’s isometric grid', async () => {
    const points = (map) => [...map.collidersIn(EVERYWHERE)].map((one) => one.coordinates);
    const { map } = await show(courtyard(PILLAR), { solid: 'walls' });
    expect(points(map)).to.eql([[64, 16, 80, 24, 64, 32, 48, 24]]);
    const half = `<grid orientation="isometric" width="32" height="16"/>
      <tile id="1">${objects('<object x="0" y="0" width="16" height="8"/>')}</tile>`;
    const [corners] = points((await show(courtyard(PILLAR, half))).map);
    expect(corners.slice(0, 8)).to.eql([64, 16, 80, 24, 72, 28, 56, 20]);
  });

  it('gives its objects in its own space', async () => {
    const list =
      '<object id="1" x="16" y="16" width="16" height="16"/><object id="2" gid="2" x="32" y="32"/>';
    const { map } = await show(courtyard(objects(list)));
    const [zone, pillar] = map.objects;
    expect(zone).to.deep.include({ x: 64, y: 16, bounds: map.cellRect(1, 1) });
    expect(zone.outline.coordinates.slice(0, 8)).to.eql(map.cellPoints(1, 1));
    expect(pillar).to.deep.include({
      x: 64,
      y: 32,
      bounds: { x: 48, y: -16, width: 32, height: 48 },
    });
  });

  const vast = (orientation, side) => ({
    orientation,
    width: side,
    height: side,
    tilewidth: 32,
    tileheight: 16,
    tilesets: [
      {
        firstgid: 1,
        tilewidth: 32,
        tileheight: 16,
        image: paint(32, 16, (c) => ((c.fillStyle = '#0f0'), c.fillRect(0, 0, 32, 16))).toDataURL(),
      },
    ],
    layers: [{ type: 'tilelayer', width: side, height: side, data: Array(side * side).fill(1) }],
  });

  it('draws as many tiles to pan across a map of 1000×1000 as across one of 100×100', async () => {
    const { drawImage } = CanvasRenderingContext2D.prototype;
    const counts = [];
    for (const side of [100, 1000]) {
      const canvas = await scene('');
      const map = canvas.appendChild(create('nc-tilemap', { data: vast('isometric', side) }));
      Object.assign(map, { x: -256 * Math.floor(side / 16), y: -256 * Math.floor(side / 32) });
      await canvas.updateComplete;
      let count = 0;
      CanvasRenderingContext2D.prototype.drawImage = function (...given) {
        count++;
        drawImage.apply(this, given);
      };
      try {
        for (let i = 0; i < 20; i++) ((map.x -= 20), canvas.flush());
      } finally {
        CanvasRenderingContext2D.prototype.drawImage = drawImage;
      }
      counts.push(count);
    }
    expect(counts[0]).to.be.above(200);
    expect(counts[1]).to.be.closeTo(counts[0], counts[0] / 10);
  });

  for (const orientation of ['isometric', 'staggered']) {
    it(`keeps its shape from far out: ${orientation}`, async () => {
      const canvas = await scene('');
      const map = canvas.appendChild(
        create('nc-tilemap', { data: vast(orientation, 600), scale: 0.01 }),
      );
      await canvas.updateComplete;
      const shape =
        orientation === 'isometric' ? 'M96 0l96 48l-96 48l-96-48z' : 'M0 0h192v48h-192z';
      const expected = reference((c) => ((c.fillStyle = '#0f0'), c.fill(new Path2D(shape))));
      expect(countDifferences(pixelsOf(canvas), expected, 128)).to.be.below(400);
      expect(map.cellAt(9600, 2400).x).to.be.above(100);
    });
  }
});
