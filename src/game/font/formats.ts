import { decodeText } from '../../core/extension.ts';
import { type Fields, isFields, listIn } from '../assets/fields.ts';
import { parseJson } from '../assets/loaders.ts';
import type { Bytes } from '../assets/read.ts';
import { parseAttributes, parseXml, type XmlElement } from '../assets/xml.ts';

/** What a BMFont file says, in any of its formats. */
export interface FontFile {
  readonly info?: Fields;
  readonly common?: Fields;
  readonly distanceField?: Fields;
  readonly pages: Fields[];
  readonly chars: Fields[];
  readonly kernings: Fields[];
}

export function parseFont(bytes: Bytes): FontFile {
  if (String.fromCharCode(...bytes.subarray(0, 3)) === 'BMF') return fromBinary(bytes);
  const text = decodeText(bytes, false);
  return /^\s*\{/.test(text) ? fromJson(parseJson(text) as Fields) : fromText(text);
}

function fromJson(fields: Fields): FontFile {
  if (fields.atlas && fields.glyphs) {
    throw new Error('it is in the JSON of msdf-atlas-gen, which is not supported; export BMFont');
  }
  const part = (key: string): Fields | undefined =>
    isFields(fields[key]) ? fields[key] : undefined;
  return {
    info: part('info'),
    common: part('common'),
    distanceField: part('distanceField'),
    pages: [fields.pages ?? []]
      .flat()
      .map((page, id) => (isFields(page) ? { id, ...page } : { id, file: page })),
    chars: listIn(fields, 'chars'),
    kernings: listIn(fields, 'kernings'),
  };
}

/** A line of the text format, or an element of the XML one. */
type Entry = Pick<XmlElement, 'tag' | 'attributes'>;

function fromText(text: string): FontFile {
  const entries = entriesOf(text);
  const all = (name: string): Fields[] =>
    entries.filter(({ tag }) => tag === name).map(({ attributes }) => attributes);
  // Tools miscount, so a shortfall alone proves nothing. The file also has to stop within a line.
  for (const tag of /[\r\n>]\s*$/.test(text.slice(-100)) ? [] : ['char', 'kerning']) {
    const [found, promised] = [all(tag).length, Number(all(`${tag}s`)[0]?.count)];
    if (found < promised - 1) {
      throw new Error(`it is cut short, after ${found} of ${promised} ${tag}s`);
    }
  }
  const [[info], [common], [distanceField]] = ['info', 'common', 'distanceField'].map(all);
  return {
    info,
    common,
    distanceField,
    pages: all('page'),
    chars: all('char'),
    kernings: all('kerning'),
  };
}

function entriesOf(text: string): Entry[] {
  const flatten = (element: XmlElement): Entry[] => [element, ...element.children.flatMap(flatten)];
  if (/^\s*</.test(text)) return flatten(parseXml(text));
  return text.split(/[\r\n]+/).map((line) => ({
    tag: /\w*/.exec(line.trim())![0],
    attributes: parseAttributes(line, String),
  }));
}

const SIZES = { Uint8: 1, Int16: 2, Uint16: 2, Int32: 4 };

/** The fields of a binary record, in order. */
type Layout = Record<string, keyof typeof SIZES>;

const INFO: Layout = {
  size: 'Int16',
  bits: 'Uint8',
  charset: 'Uint8',
  stretchH: 'Uint16',
  aa: 'Uint8',
  padding: 'Int32',
  spacing: 'Uint16',
  outline: 'Uint8',
};
const COMMON: Layout = {
  lineHeight: 'Uint16',
  base: 'Uint16',
  scaleW: 'Uint16',
  scaleH: 'Uint16',
  pages: 'Uint16',
  packed: 'Uint8',
  alphaChnl: 'Uint8',
  redChnl: 'Uint8',
  greenChnl: 'Uint8',
  blueChnl: 'Uint8',
};
const CHAR: Layout = {
  id: 'Int32',
  x: 'Uint16',
  y: 'Uint16',
  width: 'Uint16',
  height: 'Uint16',
  xoffset: 'Int16',
  yoffset: 'Int16',
  xadvance: 'Int16',
  page: 'Uint8',
  chnl: 'Uint8',
};
const KERNING: Layout = { first: 'Int32', second: 'Int32', amount: 'Int16' };

/** After the header come blocks, each with its type in one byte and its length in four. */
function fromBinary(bytes: Bytes): FontFile {
  if (bytes[3] !== 3) throw new Error(`it is binary BMFont of version ${bytes[3]}; expected 3`);
  const blocks = new Map<number, Bytes>();
  for (let at = 4; at < bytes.length;) {
    const [header] = records(bytes.subarray(at, at + 5), { type: 'Uint8', length: 'Int32' });
    const end = at + 5 + (header?.length >>> 0);
    if (end > bytes.length) throw new Error(`it is cut short, in block ${bytes[at]}`);
    blocks.set(header.type, bytes.subarray(at + 5, end));
    at = end;
  }
  const block = (type: number): Bytes => blocks.get(type) ?? new Uint8Array();
  const files = new TextDecoder().decode(block(3)).split('\0').filter(Boolean);
  return {
    info: records(block(1), INFO)[0],
    common: records(block(2), COMMON)[0],
    pages: files.map((file, id) => ({ id, file })),
    chars: records(block(4), CHAR),
    kernings: records(block(5), KERNING),
  };
}

/** As many whole records as some bytes hold. */
function records({ buffer, byteOffset, length }: Bytes, layout: Layout): Fields[] {
  const view = new DataView(buffer, byteOffset, length);
  const size = Object.values(layout).reduce((sum, type) => sum + SIZES[type], 0);
  let at = 0;
  return Array.from({ length: Math.floor(length / size) }, () => {
    const record: Fields = {};
    for (const [key, type] of Object.entries(layout)) {
      record[key] = view[`get${type}`](at, true);
      at += SIZES[type];
    }
    return record;
  });
}
