// What Tiled opens, the kit draws, and it fetches only what it draws.
import { expect } from '@open-wc/testing';
import { base64, faultText, file, strip } from '../../support/art.js';
import { CLEAR, countPainted, pixelsOf } from '../../support/pixels.js';
import { create, onCleanup, record, scene } from '../../support/scene.js';
import {
  BLUE,
  colors,
  EVERYWHERE,
  GREEN,
  layer,
  objects,
  RED,
  show,
  tileset,
  tmx,
  WHITE,
} from './maps.js';

/** The URLs that images are given from now on. */
function watchImages() {
  const real = Object.getOwnPropertyDescriptor(HTMLImageElement.prototype, 'src');
  const urls = [];
  Object.defineProperty(HTMLImageElement.prototype, 'src', {
    ...real,
    set(url) {
      urls.push(url);
      real.set.call(this, url);
    },
  });
  onCleanup(() => Object.defineProperty(HTMLImageElement.prototype, 'src', real));
  return urls;
}

describe('a Tiled map with something stale', () => {
  for (const [what, inside, warning] of [
    [
      'tiles that no tileset has',
      tileset() + layer([1, 9, 7]) + objects('<object gid="8" y="16"/>'),
      'tiles that no tileset has are left empty: 7, 8, 9',
    ],
    [
      'an unused tileset that is missing',
      `${tileset()}<tileset firstgid="5" source="/gone.tsx"/>${layer([1])}`,
      'an unused tileset is left out: "/gone.tsx": the server answered 404',
    ],
    [
      'a frame that is gone',
      tileset(
        '<tile id="1"><animation><frame tileid="0" duration="9"/><frame tileid="9" duration="9"/></animation></tile>',
      ) + layer([2]),
      'tile 1 is animated with the unknown tile 9',
    ],
  ]) {
    it(`loads with a warning of ${what}`, async () => {
      const canvas = await scene('');
      const map = create('nc-tilemap', { src: tmx(inside) });
      const events = record(map, 'load error', ({ type }) => type);
      canvas.append(map);
      await canvas.updateComplete;
      expect([events, countPainted(pixelsOf(canvas)), map.getTile(1, 0)]).to.eql([
        ['load'],
        256,
        undefined,
      ]);
      expect(faultText()).to.contain(warning);
    });
  }

  it('says which layers it has when solid or one-way names none', async () => {
    const src = tmx(tileset('<tile id="3" type="lava"/>') + layer([1], 'name="ground"'));
    const { canvas, map } = await show(src, { solid: 'Ground, lava' });
    expect(faultText()).to.equal(
      '<nc-tilemap> has no layer or class "Ground" to collide with; its layers are ground, and its classes lava',
    );
    map.oneWay = 'ledges';
    await canvas.updateComplete;
    expect(faultText()).to.contain('"ledges"');
  });
});

describe('an old or odd Tiled map', () => {
  it('has its layer moved by x and y, in tiles, and an old image layer in px', async () => {
    const { map, at } = await show(
      tmx(
        `${tileset()}${layer([2], 'x="1" y="1"')}<imagelayer x="5" y="40"><image source="${colors}"/></imagelayer>`,
      ),
    );
    expect([at(8, 8), at(24, 24), at(4, 40), at(5, 40), map.getTile(1, 1).value]).to.eql([
      CLEAR,
      GREEN,
      CLEAR,
      RED,
      2,
    ]);
  });

  it('gives the box of any object: a tile, a turned one, a shape of negative size, a point', async () => {
    const { map } = await show(
      tmx(
        tileset() +
          objects(`<object gid="1" x="10" y="40"/><object gid="1" x="10" y="40" width="32" rotation="90"/>
      <object x="32" y="24" width="-8" height="8"/><object x="3" y="4"><point/></object>`),
      ),
    );
    expect(map.objects.map(({ bounds }) => Object.values(bounds))).to.eql([
      [10, 24, 16, 16],
      [10, 40, 16, 32],
      [24, 24, 8, 8],
      [3, 4, 0, 0],
    ]);
    map.removeObject(map.objects[0].id);
    expect(map.objects, 'each has an id, though the file gives none').to.have.length(3);
  });

  it('reads the tileproperties of old JSON', async () => {
    const tilesets = [
      {
        firstgid: 1,
        image: colors,
        tilewidth: 16,
        tileheight: 16,
        tileproperties: { 1: { solid: true } },
      },
    ];
    const layers = [{ type: 'tilelayer', width: 2, height: 1, data: [1, 2] }];
    const { map } = await show(file({ tilewidth: 16, tileheight: 16, tilesets, layers }));
    expect([
      map.getTile(1, 0).properties,
      [...map.collidersIn(EVERYWHERE)].map(({ x }) => x),
    ]).to.eql([{ solid: true }, [16]]);
  });

  it('reads an image that is embedded', async () => {
    const image = `<image format="png"><data encoding="base64">\n  ${colors.split(',')[1]}\n</data></image>`;
    const { row } = await show(
      tmx(
        `<tileset firstgid="1" tilewidth="16" tileheight="16">${image}</tileset>${layer([3, 4])}`,
      ),
    );
    expect(row(2)).to.eql([BLUE, WHITE]);
  });

  it('finds a file with a percent sign in its name, and one whose spaces are escaped', async () => {
    const real = window.fetch;
    window.fetch = (url, init) =>
      real(url.endsWith('/a%2520b.tsx') ? file(tileset('', '')) : url, init);
    onCleanup(() => (window.fetch = real));
    const escaped = tileset('', 'firstgid="5"', 'source="/test/fixtures/game/four%20colours.svg"');
    const { row } = await show(
      tmx(`<tileset firstgid="1" source="/a%20b.tsx"/>${escaped}${layer([2, 5])}`),
    );
    expect(row(2)).to.eql([GREEN, RED]);
  });

  it('takes out a transparent colour as the file stores it, whatever its gamma', async () => {
    const plain = new Uint8Array(
      await (await fetch(strip(['#5e81a2', '#c82828']).toDataURL())).arrayBuffer(),
    );
    const gamma = Uint8Array.from('0000000467414d41000186a031e8965f'.match(/../g), (hex) =>
      parseInt(hex, 16),
    );
    const image = `data:image/png;base64,${base64([...plain.slice(0, 33), ...gamma, ...plain.slice(33)])}`;
    const { row } = await show(
      tmx(tileset('', 'firstgid="1"', `source="${image}" trans="5e81a2"`) + layer([1, 2])),
    );
    expect(row(2)).to.eql([CLEAR, 'c82828']);
  });

  it('underlines and strikes out text', async () => {
    const fullRows = async (attributes) => {
      const { at } = await show(
        tmx(
          objects(
            `<object width="99" height="60"><text pixelsize="40" ${attributes}>i   i</text></object>`,
          ),
        ),
      );
      return Array.from({ length: 60 }, (_, y) => y).filter((y) => at(25, y) !== CLEAR);
    };
    const [none, under, through] = [
      await fullRows(''),
      await fullRows('underline="1"'),
      await fullRows('strikeout="1"'),
    ];
    expect(none).to.eql([]);
    expect(under[0] - through[0]).to.be.within(15, 21);
  });
});

describe('the images of a Tiled map', () => {
  const images = Array.from({ length: 149 }, (_, i) => strip([`rgb(${i} 0 255)`]).toDataURL());
  const tiles = images.map((url, id) => {
    const animation = id === 4 ? '<animation><frame tileid="5" duration="9"/></animation>' : '';
    return `<tile id="${id}" type="t${id}"><image source="${url}"/>${animation}</tile>`;
  });
  const level = () =>
    tmx(`<tileset firstgid="1">${tiles.join('')}</tileset>${tileset('', 'firstgid="200"')}
      ${tileset('', 'firstgid="300"', 'source="/gone.png"')}${layer([1, 2, 3, 5])}${objects('<object gid="9" y="48"/>')}`);

  it('are fetched only if it uses them', async () => {
    const urls = watchImages();
    await show(level());
    expect(urls.map((url) => images.indexOf(url)).sort()).to.eql([0, 1, 2, 4, 5, 8]);
  });

  it('are fetched when an edit first needs them', async () => {
    const { canvas, map, row, at } = await show(level());
    map.setTile(0, 0, 129);
    map.setTile(1, 0, 201);
    map.addObject(65, 100, 100);
    expect(map.getTile(0, 0)).to.include({ value: 129, type: 't128' });
    await canvas.updateComplete;
    expect([...row(2), at(115, 84)]).to.eql(['8000ff', GREEN, '4000ff']);
    map.setTile(0, 0, 300);
    await canvas.updateComplete;
    expect(faultText()).to.match(/cannot be edited: .*"\/gone.png": the image is missing/);
  });
});
