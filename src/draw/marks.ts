import {
  alignFraction,
  bendText,
  type Box,
  boxOfRect,
  boxOutline,
  type Drawing,
  type DrawResources,
  ellipseOutline,
  fadePaint,
  finite,
  fitImage,
  type InheritedStyle,
  inkBounds,
  isDegenerate,
  type Mark,
  memoize,
  oneOf,
  type Outline,
  outlineBounds,
  type Paint,
  parsePathData,
  PathBuilder,
  PathMeasure,
  pathPrimitive,
  placeText,
  points,
  polylineOutline,
  rectOutline,
  refuseValue,
  sizeOfImage,
  SMOOTHING,
  type Stroke,
  type Style,
} from '../core/extension.ts';
import { cornerRadii, dashList } from './checks.ts';
import type * as P from './props.ts';

const CAPS = ['butt', 'round', 'square'] as const;
const JOINS = ['miter', 'round', 'bevel'] as const;
const RULES = ['nonzero', 'evenodd'] as const;
const ALIGNS = ['start', 'end', 'left', 'center', 'right'] as const;
const BASELINES = ['top', 'middle', 'alphabetic', 'bottom'] as const;
const RENDERINGS = ['auto', 'smooth', 'pixelated'] as const;
const FITS = ['fill', 'contain', 'cover', 'none', 'scale-down'] as const;

/** The style, with whatever a block's props say instead. */
export function overridden(style: InheritedStyle, props: P.BlockProps): InheritedStyle {
  let own = style;
  for (const name in props) {
    const value = props[name as keyof P.BlockProps];
    if (
      value === undefined ||
      value === null ||
      !(name in style) ||
      name === 'text' ||
      name === 'radius'
    )
      continue;
    if (own === style) own = { ...style };
    (own as Record<string, unknown>)[name] = value;
  }
  return own;
}

function paintOf(resources: DrawResources, value: Paint, bounds: Box): Paint | null {
  if (typeof value === 'string') return value ? resources.paint(value, bounds) : null;
  return value.type ? value : refuseValue('a paint', value, 'a colour or a gradient');
}

function fillOf(resources: DrawResources, value: Paint, bounds: Box): Paint | null {
  return fadePaint(paintOf(resources, value, bounds), resources.style.fillOpacity);
}

function strokeOf(
  resources: DrawResources,
  value: Paint,
  bounds: Box,
  style: InheritedStyle,
  props: P.BlockProps,
): Stroke | null {
  const paint = fadePaint(paintOf(resources, value, bounds), resources.style.strokeOpacity);
  if (!paint) return null;
  const cap = oneOf('strokeCap', props.strokeCap ?? style.strokeCap, CAPS);
  const join = oneOf('strokeJoin', props.strokeJoin ?? style.strokeJoin, JOINS);
  const dash = dashList(props.strokeDash ?? style.strokeDash);
  const width = finite('strokeWidth', props.strokeWidth, style.strokeWidth);
  const dashOffset = finite('strokeDashOffset', props.strokeDashOffset, style.strokeDashOffset);
  return width > 0 ? { paint, width, cap, join, dash, dashOffset } : null;
}

/** As for elements: with no paint, what is closed is filled and what is open is stroked. */
function shape<Props extends P.BlockProps>(
  outlineOf: (props: Props) => Outline,
  open?: boolean,
): Mark<Props> {
  return (props, style, resources) => {
    const outline = outlineOf(props);
    if (isDegenerate(outline)) return { outline, primitives: [] };
    let fill = props.fill ?? style.fill;
    let stroke = props.stroke ?? style.stroke;
    if (outline.type === 'path' && outline.verbs === 'ML') fill = '';
    if (open ?? (outline.type === 'path' && !outline.verbs.includes('Z')))
      stroke ||= fill && fill !== 'none' ? '' : style.accent;
    else fill ||= stroke && stroke !== 'none' ? '' : style.accent;
    const bounds = outlineBounds(outline);
    const pen = strokeOf(resources, stroke, bounds, style, props);
    return {
      outline,
      primitives: [
        pathPrimitive(
          outline,
          fillOf(resources, fill, bounds),
          pen,
          oneOf('fillRule', props.fillRule ?? style.fillRule, RULES),
        ),
      ],
    };
  };
}

const parsed = memoize(parsePathData);

function outlineOfPath(d: string | Outline): Outline {
  if (typeof d !== 'string' && !d?.type) refuseValue('d', d, 'SVG path data');
  return typeof d === 'string' ? parsed(d) : d;
}

function arcOutline({ radius, startAngle, endAngle, counterclockwise }: P.ArcProps): Outline {
  const start = finite('startAngle', startAngle, 0);
  const direction = counterclockwise ? -1 : 1;
  const turn = (finite('endAngle', endAngle, 360) - start) * direction;
  const sweep = Math.abs(turn) >= 360 ? 360 : (turn + 360) % 360;
  const path = new PathBuilder();
  if (finite('radius', radius) > 0) path.arc(0, 0, radius, radius, start, sweep * direction);
  return (sweep < 360 ? path : path.close()).build();
}

function polygonOutline(props: P.PolygonProps): Outline {
  const list = points.parse(props.points) ?? refuseValue('points', props.points, points.expected);
  return polylineOutline(list, !props.open);
}

const text: Mark<P.TextProps> = (props, inherited, resources) => {
  const style = overridden(inherited, props);
  const { width, maxLines, d, align = 'start', baseline = d ? 'alphabetic' : 'top' } = props;
  finite('fontSize', style.fontSize);
  finite('letterSpacing', style.letterSpacing);
  oneOf('align', align, ALIGNS);
  oneOf('baseline', baseline, BASELINES);
  const block = resources.text(String(props.text ?? ''), {
    width,
    maxLines,
    whiteSpace: 'pre-wrap',
    font: style as Style,
  });
  const { height, ascent, direction } = block;
  const outline = d && outlineOfPath(d);
  const path = outline && new PathMeasure(outline);
  const fraction = alignFraction(align, direction);
  const x = width === undefined ? ((path ? path.length : 0) - block.width) * fraction : 0;
  const y = -{ top: 0, middle: height / 2, alphabetic: ascent, bottom: height }[baseline];
  const frame = rectOutline(x, y, finite('width', width, block.width), height);
  const bounds = boxOfRect(frame);
  const fill = fillOf(resources, style.fill || style.text, bounds);
  const lines = placeText(
    block,
    frame,
    align,
    fill,
    strokeOf(resources, style.stroke, bounds, style, props),
  );
  return {
    outline: frame,
    primitives: path ? lines.map((line) => bendText(line, path, false)) : lines,
  };
};

const image: Mark<P.ImageProps> = (props, _, resources) => {
  const { src, crop, fit = 'fill', imageRendering = 'auto' } = props;
  const image = resources.image(src, props.crossOrigin);
  if (!image) return;
  const natural = sizeOfImage(image);
  if (!natural.width || !natural.height) return;
  const [x, y, width, height] = crop ?? [0, 0, natural.width, natural.height];
  const scale = (props.width ?? NaN) / width || (props.height ?? NaN) / height || 1;
  const outline = rectOutline(
    0,
    0,
    finite('width', props.width, width * scale),
    finite('height', props.height, height * scale),
  );
  const placed = fitImage({ x, y, width, height }, outline, oneOf('fit', fit, FITS));
  const smoothing = SMOOTHING[oneOf('imageRendering', imageRendering, RENDERINGS)];
  return { outline, primitives: placed ? [{ kind: 'image', image, ...placed, smoothing }] : [] };
};

const nothing = (): undefined => {};

/** What each type of block draws, in its own space. */
export const MARKS = new Map<string, Mark<never>>(
  Object.entries({
    rectangle: shape(({ width, height, cornerRadius }: P.RectangleProps) =>
      rectOutline(
        0,
        0,
        finite('width', width),
        finite('height', height),
        cornerRadii(cornerRadius),
      ),
    ),
    circle: shape(({ radius }: P.CircleProps) => ellipseOutline(0, 0, finite('radius', radius))),
    ellipse: shape(({ radiusX, radiusY }: P.EllipseProps) =>
      ellipseOutline(0, 0, finite('radiusX', radiusX), finite('radiusY', radiusY)),
    ),
    line: shape(({ x1, y1, x2, y2 }: P.LineProps) =>
      polylineOutline([
        finite('x1', x1, 0),
        finite('y1', y1, 0),
        finite('x2', x2, 0),
        finite('y2', y2, 0),
      ]),
    ),
    arc: shape(arcOutline, true),
    polygon: shape(polygonOutline),
    path: shape(({ d }: P.PathProps) => outlineOfPath(d)),
    text,
    image,
    primitive: ({ part }: P.PrimitiveProps): Drawing => ({
      outline: boxOutline(inkBounds(part)),
      primitives: [part],
    }),
    group: nothing,
    link: nothing,
    portal: nothing,
  }),
);
