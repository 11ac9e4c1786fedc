import type { Job } from '../../assets/cache.ts';
import { type Fields, isFields } from '../../assets/fields.ts';
import { loadText, parseJson } from '../../assets/loaders.ts';
import { parseXml, type XmlElement } from '../../assets/xml.ts';

const LAYER_TYPES: Fields = {
  layer: 'tilelayer',
  objectgroup: 'objectgroup',
  imagelayer: 'imagelayer',
  group: 'group',
};
const LISTS: Fields = { tileset: 'tilesets', tile: 'tiles', object: 'objects' };

/** A tileset or a template, in either format. */
export async function loadTiledFile(job: Job): Promise<{ fields: Fields; url: string }> {
  const text = await job.need(loadText);
  const fields = /^\s*</.test(text) ? fromXml(parseXml(text)) : parseJson(text);
  if (isFields(fields)) return { fields, url: job.url };
  throw new Error('it is not a file of Tiled');
}

/** Gives an element the shape that it has in Tiled's JSON, so that one reader serves both. */
export function fromXml({ tag, attributes, children }: XmlElement): Fields {
  const fields: Fields = { ...attributes };
  for (const child of children) {
    const { tag: name, attributes: own, text } = child;
    if (name === 'properties') {
      fields.properties = child.children.map(readProperty);
    } else if (name === 'image') {
      const embedded = child.children[0]?.text.replace(/\s/g, '');
      Object.assign(fields, {
        image: own.source || (embedded && `data:image/${own.format ?? 'png'};base64,${embedded}`),
        imagewidth: own.width,
        imageheight: own.height,
        transparentcolor: own.trans,
      });
    } else if (name === 'data') {
      const chunks = child.children.filter((chunk) => chunk.tag === 'chunk');
      const cells = (holder: XmlElement): Fields => ({
        ...holder.attributes,
        data: own.encoding ? holder.text : holder.children.map((tile) => tile.attributes.gid ?? 0),
      });
      Object.assign(fields, cells(child), chunks.length && { chunks: chunks.map(cells) });
    } else if (name === 'animation') {
      fields.animation = child.children.map(fromXml);
    } else if (name === 'polygon' || name === 'polyline') {
      const pairs = own.points?.match(/\S+/g) ?? [];
      fields[name] = pairs.map((pair) => ({ x: pair.split(',')[0], y: pair.split(',')[1] }));
    } else if (name === 'text') {
      fields.text = { ...own, text };
    } else if (Object.hasOwn(LAYER_TYPES, name) && tag !== 'tile') {
      (fields.layers ??= []).push({ ...fromXml(child), type: LAYER_TYPES[name] });
    } else if (Object.hasOwn(LISTS, name) && tag !== 'template') {
      (fields[LISTS[name]] ??= []).push(fromXml(child));
    } else {
      fields[name] = fromXml(child);
    }
  }
  return fields;
}

function readProperty({ attributes, children, text }: XmlElement): Fields {
  const { name, type, value = text } = attributes;
  if (type === 'list') return { name, type, value: children.map(readProperty) };
  if (type === 'class') {
    const members = (children[0]?.children ?? []).map(readProperty);
    return {
      name,
      value: Object.fromEntries(members.map((member) => [member.name, member.value])),
    };
  }
  const isNumber = /^(?:int|float|object)$/.test(type);
  return { name, value: type === 'bool' ? value === 'true' : isNumber ? Number(value) : value };
}
