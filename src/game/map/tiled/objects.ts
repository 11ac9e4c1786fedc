import {
  type DrawContext,
  matrix,
  multiply,
  type Part,
  placeText,
  type Size,
} from '../../../core/extension.ts';
import type { Job } from '../../assets/cache.ts';
import { type Fields, isFields, numberIn } from '../../assets/fields.ts';
import { fileName, resolvePath } from '../../assets/paths.ts';
import type { LayerTraits, Placed } from '../model.ts';
import { loadTiledFile } from './from-xml.ts';
import { objectMatrix, outlineOf } from './shapes.ts';
import { findTile, readTileset, tileMatrix, type Tileset } from './tilesets.ts';
import { colorIn, cssColor, flagIn, propertiesOf, typeOf } from './values.ts';

export interface Template {
  readonly object: Fields;
  readonly tilesets: Tileset[];
}

export async function loadTemplate(job: Job): Promise<Template> {
  const { object, tileset } = await job.need(loadTiledFile);
  if (!isFields(object)) throw new Error('it has no object, so it is not a template');
  if (object.template) {
    const other = fileName(resolvePath(object.template, job.url));
    throw new Error(`it names the template ${other}; a template cannot have one of its own`);
  }
  return { object, tilesets: tileset ? [await readTileset(job, tileset, job.url)] : [] };
}

/** An object's own fields win over its template's, and those over its tile's. */
export function readObject(
  own: Fields,
  tilesets: readonly Tileset[],
  layer: LayerTraits,
  template?: Template,
): Placed {
  const fields = { ...template?.object, ...own };
  const gid = numberIn(fields, 'gid', 0, 0);
  const [tile, tileset] = gid ? findTile(own.gid ? tilesets : template!.tilesets, gid) : [];
  const width = numberIn(fields, 'width', 0, 0) || (tile?.width ?? 0);
  const height = numberIn(fields, 'height', 0, 0) || (tile?.height ?? 0);
  const toMap = objectMatrix(fields, layer.offset);
  const object = {
    id: numberIn(fields, 'id', 0),
    name: String(fields.name ?? ''),
    type: typeOf(fields) || (tile?.type ?? ''),
    layer: layer.names[0],
    x: toMap.e,
    y: toMap.f,
    width,
    height,
    rotation: numberIn(fields, 'rotation', 0),
    outline: outlineOf(fields, toMap),
    properties: {
      ...tile?.properties,
      ...propertiesOf(template?.object ?? {}),
      ...propertiesOf(own),
    },
  };
  if (tile && tileset) {
    const align = String(tileset.fields.objectalignment ?? '').replace(
      /^(?:unspecified)?$/,
      'bottomleft',
    );
    const [x, y] = [shareOf(align, 'left', 'right'), shareOf(align, 'top', 'bottom')];
    multiply(toMap, matrix(1, 0, 0, 1, -x * width, (1 - y) * height), toMap);
    multiply(toMap, tileMatrix(gid, tile, tileset, object), toMap);
  }
  return {
    object,
    matrix: toMap,
    tile,
    write: fields.text && textWriter(fields.text, object),
    hidden: !flagIn(fields, 'visible', true),
    opacity: numberIn(fields, 'opacity', 1, 0),
    depth: object.y,
  };
}

const shareOf = (align: string, start: string, end: string): number =>
  align.includes(start) ? 0 : align.includes(end) ? 1 : 0.5;

function textWriter(text: Fields, { width, height }: Size): (context: DrawContext) => Part[] {
  const { fontfamily = 'sans-serif', halign, valign = 'top' } = text;
  const fill = cssColor(colorIn(text, 'color') ?? [0, 0, 0, 255]);
  const font = {
    fontFamily: /^[a-z-]+$/.test(fontfamily)
      ? fontfamily
      : `${JSON.stringify(fontfamily)}, sans-serif`,
    fontSize: numberIn(text, 'pixelsize', 16, 0),
    fontWeight: flagIn(text, 'bold') ? 700 : 400,
    fontStyle: flagIn(text, 'italic') ? 'italic' : 'normal',
    lineHeight: 'normal',
    letterSpacing: 0,
    textTransform: 'none' as const,
    textDecoration: 'none',
  };
  return (context) => {
    const options = {
      font,
      width: flagIn(text, 'wrap') ? width : undefined,
      whiteSpace: 'pre-wrap',
    } as const;
    const block = context.text(String(text.text ?? ''), options);
    const y = (height - block.height) * shareOf(valign, 'top', 'bottom');
    return placeText(
      block,
      { x: 0, y, width },
      /^(?:center|right)$/.test(halign) ? halign : 'left',
      fill,
    );
  };
}
