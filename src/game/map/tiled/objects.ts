import {
  box,
  type DrawContext,
  matrix,
  type Matrix,
  multiply,
  outlineBounds,
  type Part,
  pathPrimitive,
  placeText,
  rectOfBox,
  rectOutline,
  type Size,
  transformBox,
} from '../../../core/extension.ts';
import type { Job } from '../../assets/cache.ts';
import { type Fields, isFields, numberIn } from '../../assets/fields.ts';
import { fileName, resolvePath } from '../../assets/paths.ts';
import type { LayerTraits, Placed } from '../model.ts';
import type { Projection } from '../projection.ts';
import { tileBox } from '../tile.ts';
import { loadTiledFile } from './from-xml.ts';
import { objectSpace } from './projections.ts';
import { objectMatrix, outlineOf } from './shapes.ts';
import { tileMatrix, Tilesets } from './tilesets.ts';
import { colorIn, cssColor, flagIn, propertiesOf, typeOf } from './values.ts';

export interface Template {
  readonly object: Fields;
  readonly tilesets: Tilesets;
}

export async function loadTemplate(job: Job): Promise<Template> {
  const { object, tileset } = (await job.need(loadTiledFile)).fields;
  if (!isFields(object)) throw new Error('it has no object, so it is not a template');
  if (object.template) {
    const other = fileName(resolvePath(object.template, job.url));
    throw new Error(`it names the template ${other}; a template cannot have one of its own`);
  }
  const tilesets = await Tilesets.read(job, tileset ? [tileset] : []);
  // So that a tileset which has failed fails the template, and a retry asks for it again.
  await tilesets.load(numberIn(object, 'gid', 0, 0));
  return { object, tilesets };
}

/** What an object is read against. */
export interface ObjectContext {
  /** Those of the file that gives it its gid. */
  readonly tilesets: Tilesets;
  readonly projection: Projection;
  readonly layer: LayerTraits;
  /** From its `x` and `y` to the map's space, if that is not as in the file. */
  readonly space?: Matrix;
}

/** An object's own fields win over its template's, and those over its tile's. */
export function readObject(own: Fields, template: Fields, context: ObjectContext): Placed {
  const { tilesets, projection, layer } = context;
  const { orientation } = projection;
  const offset = matrix(1, 0, 0, 1, layer.offset.x, layer.offset.y);
  const { space = multiply(offset, objectSpace(projection)) } = context;
  const fields = { ...template, ...own };
  const gid = numberIn(fields, 'gid', 0, 0);
  const found = gid ? tilesets.find(gid) : undefined;
  const [tile, tileset] = found ?? [];
  const width = numberIn(fields, 'width', 0) || (tile?.width ?? 0);
  const height = numberIn(fields, 'height', 0) || (tile?.height ?? 0);
  const toMap = objectMatrix(fields, space);
  const [x, y] = [toMap.e, toMap.f];
  const outline = outlineOf(fields, toMap, space);
  if (gid) {
    const given = String(tileset?.fields.objectalignment ?? '').replace('unspecified', '');
    const align = given || (orientation === 'isometric' ? 'bottom' : 'bottomleft');
    const [across, down] = [shareOf(align, 'left', 'right'), shareOf(align, 'top', 'bottom')];
    multiply(toMap, matrix(1, 0, 0, 1, -across * width, (1 - down) * height), toMap);
    const fitted = found && tileMatrix(gid, found, { width, height }, orientation === 'hexagonal');
    multiply(toMap, fitted ?? matrix(1, 0, 0, 1, 0, -height), toMap);
  }
  const ownBox = tile
    ? tileBox(tile)
    : box(Math.min(0, width), Math.min(0, height), Math.max(0, width), Math.max(0, height));
  const object = {
    id: numberIn(fields, 'id', 0),
    name: String(fields.name ?? ''),
    type: typeOf(fields) || (tile?.type ?? ''),
    layer: layer.names[0],
    x,
    y,
    width,
    height,
    rotation: numberIn(fields, 'rotation', 0),
    bounds: rectOfBox(outline ? outlineBounds(outline) : transformBox(toMap, ownBox)),
    outline,
    properties: { ...tile?.properties, ...propertiesOf(template), ...propertiesOf(own) },
  };
  return {
    object,
    matrix: toMap,
    tile,
    write: fields.text && textWriter(fields.text, object),
    hidden: !flagIn(fields, 'visible', true),
    opacity: numberIn(fields, 'opacity', 1, 0),
    depth: y,
  };
}

const shareOf = (align: string, start: string, end: string): number =>
  align.includes(start) ? 0 : align.includes(end) ? 1 : 0.5;

/** How far below the baseline each line lies, as a share of the font's size. */
const RULES = { underline: 0.14, strikeout: -0.31 };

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
    const lines = placeText(
      block,
      { x: 0, y, width },
      /^(?:center|right)$/.test(halign) ? halign : 'left',
      fill,
    );
    const thickness = Math.max(1, font.fontSize / 20);
    const rules = Object.entries(RULES).filter(([key]) => flagIn(text, key));
    return lines.flatMap((line) => [
      line,
      ...rules.map(([, drop]) => {
        const top = line.y + drop * font.fontSize - thickness / 2;
        return pathPrimitive(rectOutline(line.x, top, line.rect.width, thickness), fill);
      }),
    ]);
  };
}
