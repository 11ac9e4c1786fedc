import { expect } from '@open-wc/testing';
import {
  binaryFont,
  exactPng,
  faultText,
  file,
  noise,
  paint,
  reference,
} from '../../support/art.js';
import { CLEAR, colorAt, EXACT, expectSamePicture, pixelsOf } from '../../support/pixels.js';
import { $, create, expectRect, mount, scene } from '../../support/scene.js';

const pages = [noise(16, 10, 1), noise(8, 10, 2)];
const char = (id, x, page, xoffset, yoffset) => [
  'char',
  { id, x, y: 0, width: 8, height: 10, xoffset, yoffset, xadvance: 10, page },
];
const ENTRIES = [
  ['info', { face: '"My Font"', size: -12 }],
  ['common', { lineHeight: 14, base: 11 }],
  ['page', { id: 1, file: `"${pages[1].toDataURL()}"` }],
  ['page', { id: 0, file: `"${pages[0].toDataURL()}"` }],
  char(65, 0, 0, 1, 2),
  char(86, 8, 0, 0, 1),
  char(0x1f600, 0, 1, 0, 0),
  [
    'char',
    { id: 32, x: 0, y: 0, width: 0, height: 0, xoffset: 0, yoffset: 0, xadvance: 5, letter: '"""' },
  ],
  ['kerning', { first: 65, second: 86, amount: -3 }],
];
const asText = (entries) =>
  entries
    .map(
      ([tag, fields]) =>
        `${tag} ${Object.entries(fields)
          .map((pair) => pair.join('='))
          .join('  ')}`,
    )
    .join('\n');
const asXml = (entries) =>
  `<font>${entries
    .map(
      ([tag, fields]) =>
        `<${tag} ${Object.entries(fields)
          .map(([key, value]) => `${key}="${String(value).replaceAll('"', '')}"`)
          .join(' ')}/>`,
    )
    .join('\n')}</font>`;
const src = file(asText(ENTRIES));
const fieldsOf = (name) => ENTRIES.filter(([tag]) => tag === name).map(([, fields]) => fields);
const JSON_FONT = {
  info: { size: -12 },
  common: fieldsOf('common')[0],
  pages: pages.map((page) => page.toDataURL()),
  chars: fieldsOf('char'),
  kernings: fieldsOf('kerning'),
};

const A = (c, x, y) => c.drawImage(pages[0], 0, 0, 8, 10, x + 1, y + 2, 8, 10);
const V = (c, x, y) => c.drawImage(pages[0], 8, 0, 8, 10, x, y + 1, 8, 10);

async function write(textContent, properties) {
  const canvas = await scene('');
  canvas.append(create('nc-bitmap-text', { src, textContent, ...properties }));
  await canvas.updateComplete;
  return canvas;
}

function utf16(text, littleEndian) {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let i = 0; i < text.length; i++) view.setUint16(i * 2, text.charCodeAt(i), littleEndian);
  return new Uint8Array(view.buffer);
}

describe('<nc-bitmap-text>', () => {
  const SAVED = {
    plainly: (text) => text,
    'with a byte-order mark and CRLF': (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`,
    'as UTF-16 LE': (text) => utf16(`\ufeff${text}`, true),
    'as UTF-16 BE with no mark': (text) => utf16(text, false),
    'in a Windows code page': (text) =>
      Uint8Array.from(text.replace('My', 'Mÿ'), (letter) => letter.charCodeAt(0)),
  };
  for (const [how, save] of Object.entries(SAVED)) {
    it(`sets kerning, pages and lines from text and XML saved ${how}`, async () => {
      const expected = reference(
        (c) => (A(c, 0, 0), V(c, 7, 0), A(c, 17, 0), c.drawImage(pages[1], 0, 14), V(c, 15, 14)),
      );
      for (const format of [asText, asXml]) {
        const canvas = await write('\n  AV?A\n  😀   V\n', { src: file(save(format(ENTRIES))) });
        expectSamePicture(canvas, expected, EXACT);
        expectRect(canvas.firstChild.getBBox(), { x: 0, y: 0, width: 27, height: 28 });
      }
    });
  }

  it('reads JSON and the binary format as it does text', async () => {
    const expected = pixelsOf(await write('AV A\n😀', { size: 24 }));
    for (const font of [JSON_FONT, binaryFont(JSON_FONT)]) {
      expectSamePicture(await write('AV A\n😀', { size: 24, src: file(font) }), expected, EXACT);
    }
  });

  /** The colours of a font whose page is one row of pixels, with that row as a glyph for each `chnl`. */
  async function inks(row, common, channels = [15], info = {}) {
    const glyph = {
      x: 0,
      y: 0,
      width: row.length,
      height: 1,
      xoffset: 0,
      yoffset: 0,
      xadvance: row.length,
    };
    const chars = channels.map((chnl, i) => ({ ...glyph, id: 65 + i, chnl }));
    const font = { info, common, chars, pages: [await exactPng([row])] };
    const canvas = await write('ABCD', { src: file(font) });
    return Array.from({ length: row.length * chars.length }, (_, x) => colorAt(canvas, x, 0));
  }
  const greys = (...levels) => levels.map((level) => [level, level, level, 255]);
  const [WHITE, BLACK] = ['ffffff', '000000'];

  it('takes letters from a page without alpha, as its channel flags say', async () => {
    for (const common of [
      { alphaChnl: 0, redChnl: 4 },
      { alphaChnl: 4, redChnl: 0 },
    ]) {
      expect(await inks(greys(0, 128, 255), common)).to.eql([CLEAR, `${WHITE}80`, WHITE]);
    }
    const [black, green] = [
      [0, 0, 0, 255],
      [0, 255, 0, 255],
    ];
    const inGreen = { alphaChnl: 4, redChnl: 3, greenChnl: 0, blueChnl: 3 };
    expect(await inks([black, green], inGreen)).to.eql([CLEAR, WHITE]);
    expect(await inks([black, green], { alphaChnl: 0 }), 'a page of colours').to.eql([
      BLACK,
      '00ff00',
    ]);
    expect(await inks(greys(0, 255), {}), 'no flags').to.eql([BLACK, WHITE]);
  });

  it('parts a glyph from its outline where one channel holds both', async () => {
    const seen = await inks(greys(0, 64, 127, 255), { alphaChnl: 2 }, [15], { outline: 1 });
    expect(seen).to.eql([CLEAR, `${BLACK}80`, `${BLACK}fe`, WHITE]);
  });

  it('unpacks glyphs that share pixels, each in a channel', async () => {
    const row = [
      [255, 0, 255, 0],
      [0, 255, 255, 255],
    ];
    const seen = await inks(row, { packed: 1 }, [4, 2, 1, 8]);
    expect(seen).to.eql([WHITE, CLEAR, CLEAR, WHITE, WHITE, WHITE, CLEAR, WHITE]);
  });

  it('keeps the edges of a distance field sharp at any size and zoom', async () => {
    const field = greys(0, 0, 32, 96, 160, 224, 255, 255);
    const font = {
      info: { size: 8 },
      common: { lineHeight: 8 },
      distanceField: { fieldType: 'sdf', distanceRange: 4 },
      pages: [await exactPng(Array(8).fill(field))],
      chars: [{ ...char(65, 0, 0, 0, 0)[1], height: 8 }],
    };
    for (const large of [{ size: 192 }, { scale: 24 }]) {
      const canvas = await write('A', { src: file(font), ...large });
      expect([93, 99].map((x) => colorAt(canvas, x, 50))).to.eql([CLEAR, WHITE]);
    }
  });

  it('wraps at spaces, aligns, and follows edits of its text', async () => {
    const canvas = await write('', { width: 25, align: 'right', y: 28, baseline: 'bottom' });
    $('nc-bitmap-text').textContent = 'A A V';
    await canvas.updateComplete;
    expectSamePicture(
      canvas,
      reference((c) => (A(c, 0, 0), A(c, 15, 0), V(c, 15, 14))),
      EXACT,
    );
    expectSamePicture(await mount(canvas.toHTML()), pixelsOf(canvas), EXACT);
  });

  it('scales to a size, spaces letters, and takes the pointer between them', async () => {
    const canvas = await write('A A', { size: 24, letterSpacing: 2, align: 'center', x: 100 });
    expectRect(canvas.firstChild.getBBox(), { x: -28, y: 0, width: 56, height: 28 });
    expect([canvas.hitTest(100, 14) === canvas.firstChild, canvas.hitTest(130, 14)]).to.eql([
      true,
      null,
    ]);
  });

  it('draws a distance field as plain glyphs, in a tint', async () => {
    const field = paint(8, 10, (c) =>
      ['#f00', '#0f6', '#9f0', '#0ff'].forEach(
        (color, i) => ((c.fillStyle = color), c.fillRect(i * 2, 0, 2, 10)),
      ),
    );
    const entries = [
      ...ENTRIES.slice(0, 2),
      ['page', { id: 0, file: field.toDataURL() }],
      ['distanceField', { distanceRange: 8 }],
      char(65, 0, 0, 0, 0),
    ];
    const canvas = await write('A', { src: file(asXml(entries)), tint: '#0000ff' });
    expect([0, 7].map((x) => colorAt(canvas, x, 5))).to.eql(['00000000', '0000ff']);
  });

  for (const [what, content, cause] of [
    ['an old binary format', 'BMF\x02', 'binary BMFont of version 2; expected 3'],
    [
      'a binary file that is cut short',
      binaryFont(JSON_FONT).slice(0, -3),
      'cut short, in block 5',
    ],
    ['the JSON of another tool', { atlas: {}, glyphs: [] }, 'msdf-atlas-gen'],
    ['other text', 'Hello', 'it is not a BMFont file'],
    [
      'a line that is cut short',
      asText(ENTRIES.slice(0, 5)).slice(0, -20),
      'char 65: "xadvance" is missing',
    ],
    [
      'a file that stops within a number',
      asText([...ENTRIES, ['kernings', { count: 9 }], ENTRIES.at(-1)]),
      'it is cut short, after 2 of 9 kernings',
    ],
    ['a missing page', asText([...ENTRIES, char(66, 0, 7, 0, 0)]), 'char 66: it is on page 7'],
  ]) {
    it(`refuses ${what}`, async () => {
      await write('A', { src: file(content) });
      expect(faultText()).to.contain(cause);
    });
  }
});
