import { expect } from '@open-wc/testing';
import { base64, faultText, file, noise, reference, strip } from '../../support/art.js';
import {
  CLEAR,
  colorAt,
  countPainted,
  EXACT,
  expectSamePicture,
  pixelsOf,
} from '../../support/pixels.js';
import { create, mount, scene } from '../../support/scene.js';
import {
  BLUE,
  colors,
  EVERYWHERE,
  GREEN,
  layer,
  objects,
  RED,
  show,
  SOLID,
  tileset,
  tmx,
  WHITE,
  xml,
} from './maps.js';

async function pack(gids, format) {
  const bytes = new Uint8Array(new Uint32Array(gids).buffer);
  if (!format) return base64(bytes);
  const stream = new Blob([bytes]).stream().pipeThrough(new CompressionStream(format));
  return base64(new Uint8Array(await new Response(stream).arrayBuffer()));
}

describe('<nc-tilemap> with a Tiled map', () => {
  it('reads every encoding alike, in XML and in JSON', async () => {
    const gids = [1, 2, 0, 3];
    const forms = [
      { encoding: 'csv', data: gids.join() },
      { encoding: 'base64', data: await pack(gids) },
      { encoding: 'base64', compression: 'zlib', data: await pack(gids, 'deflate') },
      { encoding: 'base64', compression: 'gzip', data: await pack(gids, 'gzip') },
    ];
    const asXml = (data) => tmx(`${tileset()}<layer width="4" height="1">${data}</layer>`);
    const tilesets = [{ firstgid: 1, image: colors, tilewidth: 16, tileheight: 16 }];
    const asJson = (form) =>
      file({
        tilewidth: 16,
        tileheight: 16,
        tilesets,
        layers: [{ type: 'tilelayer', width: 4, height: 1, ...form }],
      });
    for (const src of [
      ...forms.map(({ encoding, compression = '', data }) =>
        asXml(`<data encoding="${encoding}" compression="${compression}">\n  ${data}\n</data>`),
      ),
      asXml('<data><tile gid="1"/><tile gid="2"/><tile/><tile gid="3"/></data>'),
      ...[{ data: gids }, ...forms.slice(1)].map(asJson),
    ]) {
      expect((await show(src)).row(4)).to.eql([RED, GREEN, CLEAR, BLUE]);
    }
  });

  it('flips a tile in all eight ways: the diagonal first, then across, then down', async () => {
    const image = noise(16, 16);
    const flags = [0, 1, 2, 3, 4, 5, 6, 7];
    const { canvas } = await show(
      tmx(
        tileset('', 'firstgid="1"', `source="${image.toDataURL()}"`) +
          layer(flags.map((bits) => bits * 2 ** 29 + 1)),
      ),
    );
    const expected = reference((c) => {
      for (const bits of flags) {
        c.setTransform(bits & 4 ? -1 : 1, 0, 0, bits & 2 ? -1 : 1, bits * 16 + 8, 8);
        if (bits & 1) c.transform(0, 1, 1, 0, 0, 0);
        c.drawImage(image, -8, -8);
      }
    });
    expectSamePicture(canvas, expected, EXACT);
  });

  it('stands large tiles of a collection on their cells, across chunks and in render order', async () => {
    const images = [noise(40, 30, 1), noise(40, 30, 2)];
    const tiles = images.map(
      (image, i) => `<tile id="${i * 5}"><image source="${image.toDataURL()}"/></tile>`,
    );
    const collection = file(`<tileset><tileoffset x="2" y="-3"/>${tiles.join('')}</tileset>`);
    for (const [order, drawn] of [
      ['right-down', [0, 1]],
      ['left-up', [1, 0]],
    ]) {
      const src = tmx(
        `<tileset firstgid="10" source="${collection}"/>${layer([...Array(14).fill(0), 10, 15])}`,
        `renderorder="${order}"`,
      );
      const { canvas } = await show(src, { x: -200, y: 50 });
      const expected = reference((c) =>
        drawn.forEach((i) => c.drawImage(images[i], 24 + i * 16 + 2, 50 + 16 - 30 - 3)),
      );
      expectSamePicture(canvas, expected, EXACT);
    }
  });

  it('places the chunks of an infinite map, however far apart', async () => {
    const chunk = (x, y, gid) => `<chunk x="${x}" y="${y}" width="1" height="1">${gid}</chunk>`;
    const data = `<data encoding="csv">${chunk(-2, -1, 1)}${chunk(1e6, -1e6, 2)}</data>`;
    const { map, at } = await show(
      tmx(
        `${tileset()}<layer>${SOLID}${data}</layer><layer><data encoding="csv"/></layer>`,
        'infinite="1"',
      ),
      { x: 40, y: 40 },
    );
    expect([at(8, 24), at(24, 24)]).to.eql([RED, CLEAR]);
    Object.assign(map, { x: -16e6, y: 16e6 });
    expect([at(0, 0), at(15, 15), at(16, 0)]).to.eql([GREEN, GREEN, CLEAR]);
    expect([...map.collidersIn(EVERYWHERE)]).to.have.length(2);
  });

  it('combines the offset, opacity, tint and visibility of groups', async () => {
    const inner = layer([4], 'name="a" offsetx="16" opacity="0.5" tintcolor="#ffff00"');
    const group = `<group name="g" offsetx="16" tintcolor="#ff00ffff">${inner}</group>`;
    const { map, row } = await show(
      tmx(`${tileset()}${group}<group name="h" visible="0">${layer([3], 'name="b"')}</group>`),
    );
    expect([row(3), map.layerNames]).to.eql([
      [CLEAR, CLEAR, `${GREEN}80`],
      ['a', 'b'],
    ]);
    map.layers = 'h, nowhere';
    expect(row(3)).to.eql([BLUE, CLEAR, CLEAR]);
    expect(faultText()).to.equal('<nc-tilemap> has no layer "nowhere"; it has a, b');
  });

  it('blends a layer by its mode, and takes out a transparent colour', async () => {
    const keyed = tileset('', 'firstgid="1"', `source="${colors}" trans="0000ff"`);
    const { row } = await show(tmx(keyed + layer([1, 3]) + layer([2, 0], 'mode="add"')));
    expect(row(2)).to.eql(['ffff00', CLEAR]);
  });

  it('repeats an image layer, and moves it by its parallax under a camera', async () => {
    const src = tmx(
      `<imagelayer offsety="20" repeatx="1" parallaxx="0.5"><image source="${colors}"/></imagelayer>`,
      'parallaxoriginx="100"',
    );
    const canvas = await scene(
      `<nc-camera x="100" y="100"><nc-tilemap src="${src}"></nc-tilemap></nc-camera>`,
    );
    const seen = () => (
      canvas.flush(),
      [
        [2, 22],
        [130, 22],
        [2, 38],
      ].map((at) => colorAt(canvas, ...at))
    );
    expect(seen()).to.eql([RED, RED, CLEAR]);
    canvas.firstChild.x = 100 - 12800 + 32;
    expect(seen()).to.eql([GREEN, GREEN, CLEAR]);
  });

  // As the editor does: a layer is where it was drawn while the view is centred on the origin.
  it('counts parallax from the map’s parallax origin to the centre of the view', async () => {
    const image = `<imagelayer parallaxx="0.5"><image source="${colors}"/></imagelayer>`;
    for (const [origin, left] of [
      [100, 0],
      [-60, 80],
    ]) {
      const src = tmx(image, `parallaxoriginx="${origin}"`);
      const canvas = await scene(
        `<nc-camera x="100" y="100"><nc-tilemap src="${src}"></nc-tilemap></nc-camera>`,
      );
      expect([0, 63, 64].map((x) => colorAt(canvas, left + x, 4))).to.eql([RED, WHITE, CLEAR]);
    }
  });

  it('animates tiles by their durations', async () => {
    const frames = '<frame tileid="1" duration="100"/><frame tileid="2" duration="300"/>';
    const src = tmx(
      tileset(`<tile id="0"><animation>${frames}</animation></tile>`) +
        layer([1, 4]) +
        objects('<object gid="1" x="32" y="16"/>'),
    );
    const { canvas, row } = await show(src);
    const seen = [0.099, 0.001, 0.299, 0.001].map((dt) => (canvas.clock.step(dt), row(3)));
    expect(seen).to.eql([GREEN, BLUE, BLUE, GREEN].map((color) => [color, WHITE, color]));
  });

  it('draws tile objects scaled, turned, aligned, from templates and from the top down', async () => {
    const image = noise(16, 16);
    const own = file(tileset('', 'objectalignment="center"', `source="${image.toDataURL()}"`));
    const template = file(
      `<template><tileset firstgid="7" source="${own}"/><object name="coin" gid="7" width="32" height="16"><properties><property name="worth" type="int" value="5"/><property name="rare" type="bool" value="false"/></properties></object></template>`,
    );
    const list = `<object id="1" gid="1" x="10" y="40"/><object id="2" gid="2" x="12" y="36"/>
      <object id="3" gid="3" x="100" y="20" visible="0"/>
      <object id="4" template="${template}" x="100" y="100" rotation="90"><properties><property name="worth" type="int" value="9"/></properties></object>`;
    const { canvas, map } = await show(tmx(tileset() + objects(list, 'name="things" offsety="4"')));
    const expected = reference((c) => {
      c.drawImage(strip(['#0f0']), 12, 24);
      c.drawImage(strip(['#f00']), 10, 28);
      c.setTransform(0, 1, -1, 0, 100, 104);
      c.drawImage(image, -16, -8, 32, 16);
    });
    expectSamePicture(canvas, expected, EXACT);
    expect(map.objects[3]).to.deep.include({
      name: 'coin',
      layer: 'things',
      x: 100,
      y: 104,
      properties: { worth: 9, rare: false },
    });
  });

  it('writes text objects as text, cut to their box', async () => {
    const { canvas } = await show(
      tmx(
        objects(
          '<object x="10" y="10" width="60" height="30"><text color="#ff0000" pixelsize="20" fontfamily="Liberation Sans" bold="1">&lt;b&gt; &#x41;&#66; and more</text></object>',
        ),
      ),
    );
    const same = await scene(
      '<nc-text x="10" y="10" clip="xywh(0 0 60px 30px)" fill="red" font="bold 20px Liberation Sans">&lt;b&gt; AB and more</nc-text>',
    );
    expectSamePicture(canvas, pixelsOf(same));
  });

  it('reads properties of every type', async () => {
    const list = `<property name="a" type="float" value="1.5"/><property name="b">x\r\ny</property>
      <property name="c" type="class"><properties><property name="d" type="bool" value="true"/></properties></property>
      <property name="e" type="list"><item type="int" value="2"/></property><property name="f" value="1 > 0"/>`;
    const { map } = await show(tmx(`<properties>${list}</properties>`));
    expect(map.properties).to.eql({ a: 1.5, b: 'x\ny', c: { d: true }, e: [2], f: '1 > 0' });
  });

  it('puts its children with the layer that it is told', async () => {
    const { map, row } = await show(
      tmx(tileset() + layer([1, 1], 'name="floor"') + layer([0, 2], 'name="roof"')),
    );
    map.append(create('nc-rect', { width: 32, height: 16, fill: '#00f' }));
    expect(row(2)).to.eql([BLUE, BLUE]);
    map.childrenLayer = 'floor';
    expect(row(2)).to.eql([BLUE, GREEN]);
  });

  it('is edited live, and reloads so from toHTML()', async () => {
    const src = tmx(
      tileset('<tile id="1" type="door"/>') +
        layer([1, 1]) +
        layer([0, 2], 'name="top"') +
        objects('<object id="8" gid="4" x="32" y="16"/>'),
    );
    const { canvas, map, row } = await show(src);
    expect(map.getTile(1, 0, 'top')).to.include({ value: 2, type: 'door' });
    map.setTile(1, 0, null, 'top');
    map.setTile(0, 0, 3);
    map.removeObject(8);
    map.addObject(2, 48, 16);
    expect(row(4)).to.eql([BLUE, RED, CLEAR, GREEN]);
    expectSamePicture(await mount(canvas.toHTML()), pixelsOf(canvas), EXACT);
    map.src = tmx(tileset() + layer([4]));
    await canvas.updateComplete;
    expect(row(4)).to.eql([WHITE, CLEAR, CLEAR, CLEAR]);
  });

  it('gives tiles’ collision shapes, and layers and objects that are solid', async () => {
    const shaped = tileset(
      `<tile id="0">${objects('<object x="1" y="2" width="4" height="6"/><object x="3" y="3"><point/></object>')}</tile>`,
    );
    const shapes = `<object x="100" y="0" width="10" height="20" rotation="90"><ellipse/></object>
      <object type="wall" x="200" y="0" rotation="180"><polygon points="0,0 10,0 0,5"/></object>`;
    const src = tmx(
      shaped +
        layer([0x80000001, 2]) +
        layer([0, 0, 3], 'visible="0" offsety="5"', SOLID) +
        objects(shapes, 'name="my zones"'),
    );
    const { map } = await show(src);
    const all = () => [...map.collidersIn(EVERYWHERE)];
    const rect = (x, y, width, height) => ({ type: 'rect', x, y, width, height, radii: null });
    expect(all()).to.eql([rect(11, 2, 4, 6), rect(32, 5, 16, 16)]);
    expect([...map.collidersIn({ minX: 0, minY: 0, maxX: 9, maxY: 99 })]).to.eql([]);
    map.solid = 'wall';
    expect(
      all()
        .slice(2)
        .map(({ coordinates }) => coordinates),
    ).to.eql([[200, 0, 190, 0, 200, -5]]);
    map.solid = 'my zones';
    expect(all()[2]).to.eql({ type: 'ellipse', x: 90, y: 5, radiusX: 10, radiusY: 5 });
  });

  it('finds files by the paths that a disk has, beside the file that names them', async () => {
    const { row } = await show('/test/fixtures/game/packs/from windows.tmx');
    expect(row(2)).to.eql([GREEN, BLUE]);
  });

  const packed = (data, compression, size = 4) =>
    tmx(
      `${tileset()}<layer name="L" width="${size}" height="${size}"><data encoding="base64" compression="${compression}">${data}</data></layer>`,
    );
  for (const [what, source, cause] of [
    [
      'an unknown orientation',
      () => tmx('', 'orientation="oblique"'),
      '"orientation" is "oblique"',
    ],
    ['an unknown compression', () => packed('AAAA', 'lzma'), '"compression" is "lzma"'],
    ['zstd data that is none', () => packed('AAAA', 'zstd'), 'layer "L": its zstd data is damaged'],
    // A million zeros, and a header that asks for a window of 1 GiB.
    [
      'zstd data that unpacks to too much',
      () => packed('KLUv/QRYVAAAEAAAAQD7/znAAgIAEAACABAAAgAQAAIAEAACABAAAgAQAAMSCgDMrso5', 'zstd'),
      'holds more than 16 tiles',
    ],
    [
      'zstd data with a huge window',
      () => packed('KLUv/QCgAwIAAA==', 'zstd'),
      'zstd data is damaged',
    ],
    [
      'a new kind of layer',
      () => file({ tilewidth: 1, tileheight: 1, layers: [{ type: 'voxel' }] }),
      'voxel layers are not supported',
    ],
    [
      'XML that is cut short',
      () => file(xml(layer([0])).slice(0, -20)),
      'not XML, or is cut short (at line 5)',
    ],
    ['a web page', () => file('<!DOCTYPE html><html></html>'), 'it holds a <html>, not a <map>'],
    [
      'compressed data that is cut short',
      async () => packed((await pack(Array(16).fill(1), 'gzip')).slice(0, 16), 'gzip'),
      'gzip data is damaged',
    ],
    [
      'data that unpacks to too much',
      async () => packed(await pack(Array(1e6).fill(0), 'deflate'), 'zlib'),
      'holds more than 16 tiles',
    ],
    ['too few tiles', async () => packed(await pack([1]), ''), 'it has 1 tiles; expected 4×4'],
    ['a huge layer', () => packed('AAAA', '', 1e5), 'over 16777216 cells'],
    ['a gid that is no number', () => tmx(tileset() + layer(['x'])), '"gid" is "x"'],
    ['endless groups', () => tmx('<group>'.repeat(1e4)), 'over 64 deep'],
    [
      'a missing tileset that it uses',
      () => tmx(`<tileset firstgid="1" source="/none.tsx"/>${layer([1])}`),
      '"/none.tsx": the server answered 404',
    ],
    [
      'a map that is its own tileset',
      () => '/test/fixtures/game/own-tileset.tmx',
      '"/test/fixtures/game/own-tileset.tmx": it is a map',
    ],
    [
      'a template that names itself',
      () => tmx(objects('<object id="1" template="/test/fixtures/game/own-template.tx"/>')),
      'own-template.tx": it names the template',
    ],
  ]) {
    it(`refuses ${what} by name`, async () => {
      const { canvas } = await show(await source());
      expect(faultText()).to.contain(cause);
      expect(countPainted(pixelsOf(canvas))).to.equal(0);
    });
  }
});
