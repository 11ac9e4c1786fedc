// Seeded damage to each kind of file. Each must load or be refused by name, and never crash or hang.
import { expect } from '@open-wc/testing';
import { base64, binaryFont, file, strip } from '../../support/art.js';
import { create, scene, seeded, takeFaults } from '../../support/scene.js';

const RUNS = 30 * Number(document.documentElement.dataset.seeds ?? 5);
const image = strip(['red', 'lime', 'blue'], 8).toDataURL();

const cell = (x) => ({
  frame: { x, y: 0, w: 8, h: 8 },
  rotated: x > 8,
  trimmed: true,
  spriteSourceSize: { x: 1, y: 1, w: 8, h: 8 },
  sourceSize: { w: 10, h: 10 },
  pivot: { x: 0.5, y: 1 },
  duration: 50,
});
const glyph = (id) =>
  `id="${id}" x="0" y="0" width="8" height="8" xoffset="0" yoffset="1" xadvance="9" page="0"`;
const FONT = [
  'info size="8"',
  'common lineHeight="8" base="7" pages="1"',
  `page id="0" file="${image}"`,
  'chars count="2"',
  `char ${glyph(97)}`,
  `char ${glyph(98)}`,
  'kerning first="97" second="98" amount="-1"',
];
const JSON_FONT = {
  info: { size: 8, outline: 1 },
  common: { lineHeight: 8, base: 7, alphaChnl: 2 },
  pages: [image],
  chars: [97, 98].map((id) => ({
    id,
    x: 0,
    y: 0,
    width: 8,
    height: 8,
    xoffset: 0,
    yoffset: 1,
    xadvance: 9,
    page: 0,
    chnl: 4,
  })),
  kernings: [{ first: 97, second: 98, amount: -1 }],
};
const piece = (x) => ({
  spritesheet: 'land',
  fps: 5,
  frames: [x, 0].map((left) => ({ x: left, y: 0, width: 8, height: 8 })),
});
const corners = [0, 5, 9].map((x) => ({ x, y: x % 5 }));

const angled = (orientation) =>
  `<map ${orientation} width="2" height="2" tilewidth="8" tileheight="6">
    <tileset firstgid="1" tilewidth="8" tileheight="8"><grid orientation="isometric" width="8" height="4"/><image source="${image}"/>
      <tile id="0"><objectgroup><object x="0" y="0" width="4" height="4"><ellipse/></object></objectgroup></tile></tileset>
    <layer name="walls" x="0" y="0" width="2" height="2"><data encoding="csv">1,268435458,536870915,0</data></layer>
    <objectgroup><object id="1" gid="2" x="4" y="9" width="8" height="8"/><object id="2" x="1" y="1" width="3" height="3" rotation="9"/></objectgroup>
  </map>`;

/** Each with its tag, its content and, for bytes that lie within a file, what makes that. */
const FILES = {
  'a TexturePacker atlas': [
    'nc-sprite',
    {
      frames: { a: cell(0), b: cell(16) },
      animations: { go: ['a', 'b'] },
      meta: { image, scale: '1' },
    },
  ],
  'an Aseprite atlas': [
    'nc-sprite',
    {
      frames: [0, 8].map((x) => ({ filename: `f${x}`, ...cell(x) })),
      meta: {
        image,
        frameTags: [{ name: 'go', from: 0, to: 1, direction: 'pingpong', repeat: '2' }],
      },
    },
  ],
  'a text font': ['nc-bitmap-text', `${FONT.join('\n')}\n`],
  'an XML font': ['nc-bitmap-text', `<font>${FONT.map((line) => `<${line}/>`).join('')}</font>`],
  'a JSON font': ['nc-bitmap-text', JSON_FONT],
  'a distance-field font': [
    'nc-bitmap-text',
    { ...JSON_FONT, distanceField: { distanceRange: 4 } },
  ],
  'a binary font': [
    'nc-bitmap-text',
    binaryFont({ ...JSON_FONT, pages: ['/test/support/square.svg'] }),
  ],
  'an Aseprite hash': [
    'nc-sprite',
    {
      frames: { 10: cell(0), a: cell(8) },
      meta: { image, frameTags: [{ name: 'go', from: 0, to: 1, repeat: 1 }] },
    },
  ],
  'map data': [
    'nc-tilemap',
    {
      tileSize: 8,
      spritesheets: { land: image },
      terrains: {
        sand: { directions: { 'fill-full': [piece(0)] } },
        grass: { drawingOrder: 1, directions: { 'fill-full': [piece(8)], right: [piece(16)] } },
      },
      objects: { rock: { ...piece(0), colliders: [{ type: 'circle', radius: 3 }] } },
      terrainMap: { '0,0': 'grass', '1,0': 'sand' },
      mapObjects: [{ object: 'rock', x: 8, y: 0 }],
    },
  ],
  'a TMX map': [
    'nc-tilemap',
    `<map orientation="orthogonal" renderorder="right-down" width="2" height="2" tilewidth="8" tileheight="8" backgroundcolor="#102030">
      <tileset firstgid="1" tilewidth="8" tileheight="8" spacing="0" margin="0" columns="3" tilecount="3"><tileoffset x="1" y="0"/>
        <image source="${image}" width="24" height="8"/>
        <tile id="0"><animation><frame tileid="1" duration="90"/></animation><objectgroup><object x="0" y="0" width="4" height="4"/></objectgroup></tile></tileset>
      <group offsetx="2" opacity="0.5"><layer width="2" height="2" parallaxx="0.5" tintcolor="#ff8080"><data encoding="csv">1,2,2147483651,0</data></layer></group>
      <layer width="2" height="1"><data encoding="base64">AQAAAAIAAAA=</data></layer>
      <imagelayer repeatx="1"><image source="${image}"/></imagelayer>
      <objectgroup><object id="1" gid="2" x="4" y="9" width="8" height="8" rotation="20"/>
        <object id="2" x="1" y="1"><properties><property name="n" type="int" value="3"/></properties><polygon points="0,0 5,0 9,4"/></object></objectgroup>
    </map>`,
  ],
  'an isometric map': ['nc-tilemap', angled('orientation="isometric"')],
  'a hexagonal map': [
    'nc-tilemap',
    angled('orientation="hexagonal" hexsidelength="4" staggeraxis="x" staggerindex="even"'),
  ],
  'a zstd layer': [
    'nc-tilemap',
    Uint8Array.from(atob('KLUv/QBY9QAAYAAAAQAAAAIAAAADAgYAua0oyFG46d4KDy/5bAAL'), (letter) =>
      letter.charCodeAt(0),
    ),
    (
      bytes,
    ) => `<map tilewidth="8" tileheight="8"><tileset firstgid="1" tilewidth="1" tileheight="1"><image source="${image}"/></tileset>
      <layer width="8" height="8"><data encoding="base64" compression="zstd">${base64(bytes)}</data></layer></map>`,
  ],
  'a Tiled JSON map': [
    'nc-tilemap',
    {
      ...{
        type: 'map',
        orientation: 'orthogonal',
        infinite: true,
        width: 2,
        height: 2,
        tilewidth: 8,
        tileheight: 8,
      },
      tilesets: [
        {
          firstgid: 1,
          image,
          imagewidth: 24,
          imageheight: 8,
          tilewidth: 8,
          tileheight: 8,
          columns: 3,
          tilecount: 3,
          tiles: [{ id: 0, animation: [{ tileid: 1, duration: 90 }] }],
        },
        { firstgid: 4, tilewidth: 24, tileheight: 8, tiles: [{ id: 0, image }] },
      ],
      layers: [
        {
          type: 'group',
          offsetx: 2,
          layers: [
            {
              type: 'tilelayer',
              chunks: [{ x: -1, y: 0, width: 2, height: 2, data: [1, 2, 4, 0] }],
            },
          ],
        },
        {
          type: 'objectgroup',
          objects: [
            { id: 1, gid: 2, x: 4, y: 9, width: 8, height: 8 },
            {
              id: 2,
              x: 1,
              y: 1,
              polygon: corners,
              properties: [{ name: 'n', type: 'int', value: 3 }],
            },
          ],
        },
      ],
    },
  ],
};

const NUMBERS = [0, -1, 0.5, 1e-9, 4096, 2 ** 31, 1e15, 1e300, -1e300];
const VALUES = [
  ...NUMBERS,
  null,
  true,
  '',
  'x',
  '__proto__',
  'constructor',
  [],
  [null],
  [[]],
  {},
  { x: {} },
  undefined,
];

function placesIn(value) {
  const keys = value && typeof value === 'object' ? Object.keys(value) : [];
  return keys.flatMap((key) => [[value, key], ...placesIn(value[key])]);
}

function damageJson(original, { pick }) {
  const copy = structuredClone(original);
  const [holder, key] = pick(placesIn(copy));
  holder[key] = pick(VALUES);
  return [JSON.stringify(copy), `${key}: ${JSON.stringify(holder[key])}`];
}

function damageText(text, { pick, between }) {
  const anywhere = () => Math.floor(between(0, text.length));
  const { 0: value, index } = pick([...text.matchAll(/(?<==")[^"]*|(?<=[>,])\w+/g)]);
  const line = pick([...text.matchAll(/<[^>]*>|\n[^<\n]+/g)]);
  const [start, end, put] = pick([
    ...Array(4).fill([
      index,
      index + value.length,
      String(pick([...NUMBERS, '', 'x', '&#x110000;', '__proto__'])),
    ]),
    [line.index, line.index + line[0].length, pick(['', line[0].repeat(2)])],
    [anywhere(), text.length, ''],
  ]);
  return [
    text.slice(0, start) + put + text.slice(end),
    `${text.slice(Math.max(0, start - 30), start)}▸${put.slice(0, 30)}`,
  ];
}

function damageBytes(original, { pick, between }) {
  const at = Math.floor(between(0, original.length));
  const byte = pick([undefined, 0, 255, original[at] ^ 1, Math.floor(between(0, 256))]);
  return [
    byte === undefined ? original.slice(0, at) : original.with(at, byte),
    `byte ${at}: ${byte}`,
  ];
}

/** What the engine says when the kit's own code has tripped, rather than refused something. */
const STRAY =
  /uncaught|could not be (?:drawn|rendered)|Cannot |is not (?:a function|iterable)|Invalid |allocation|call stack|Failed to execute|outside the bounds/;

describe('damaged files', () => {
  for (const [kind, [tag, original, wrap = (content) => content]] of Object.entries(FILES)) {
    it(`${kind} loads or is refused by name`, async () => {
      const random = seeded(kind.length);
      const canvas = await scene('');
      const isJson = original.constructor === Object;
      const damage = isJson ? damageJson : typeof original === 'string' ? damageText : damageBytes;
      async function open(text) {
        const element = create(tag, {
          src: file(wrap(text), isJson ? 'application/json' : 'text/plain'),
          textContent: 'ab',
        });
        if (tag === 'nc-sprite') element.animation = 'go';
        canvas.replaceChildren(element);
        await canvas.updateComplete;
        canvas.clock.step(0.1);
        canvas.flush();
        canvas.hitTest(4, 4);
        element.collidersIn?.({ minX: 0, minY: 0, maxX: 20, maxY: 20 });
        return takeFaults().map(({ message }) => message);
      }
      canvas.clock.paused = true;
      expect(await open(isJson ? JSON.stringify(original) : original)).to.eql([]);
      const outcomes = { loaded: 0, refused: 0 };
      const strays = [];
      for (let run = 0; run < RUNS; run++) {
        const [text, what] = damage(original, random);
        const messages = await open(text);
        outcomes[messages.length ? 'refused' : 'loaded']++;
        for (const message of messages)
          if (STRAY.test(message)) strays.push(`${what} → ${message.slice(-90)}`);
      }
      expect(strays).to.eql([]);
      expect(Math.min(outcomes.loaded, outcomes.refused)).to.be.above(RUNS / 20);
    });
  }
});
