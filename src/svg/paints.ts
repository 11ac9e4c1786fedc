import {
  area,
  type Box,
  channelsOf,
  clamp,
  IDENTITY,
  invert,
  type Matrix,
  multiply,
  parseQuantity,
  PathMeasure,
  sameMatrix,
  split,
  splitList,
} from '../core/extension.ts';
import { type Context, rectOf, transformOf, withinBox } from './context.ts';
import { hold, plan, type Plan, tidy, translation, unitMatrix } from './plan.ts';
import type { Item } from './sandbox.ts';
import { fitViewBox, parseViewBox, wholeOf } from './viewport.ts';

type Role = 'fill' | 'stroke';

const GRADIENTS = ['linearGradient', 'radialGradient'];
/** A transformer changes the size of these, so their gradients are given in shares of their box. */
const SIZED = /^(?:rect|circle|ellipse)$/;

/** As `#rrggbb` where it can be, which is what a colour input takes. */
export function shortColor(color: string, opacity = 1): string {
  if (opacity < 1 && !color.startsWith('rgb'))
    return `color-mix(in srgb, ${color} ${tidy(100 * opacity)}%, transparent)`;
  if (!color.startsWith('rgb')) return color;
  const [red, green, blue, alpha] = channelsOf(color);
  const bytes = [red, green, blue, ...(alpha * opacity < 1 ? [255 * alpha * opacity] : [])];
  return `#${bytes.map((byte) => (256 + Math.round(byte)).toString(16).slice(1)).join('')}`;
}

/**
 * Writes an element's paint and pen on its plan, where it declares them or would inherit others.
 * Gives the context for the plan's children. Without `bounds` it is a group, which hands on no paint server.
 */
export function writePaints(item: Item, target: Plan, context: Context, bounds?: Box): Context {
  const { sandbox } = context.job;
  const style = sandbox.styleOf(item);
  const inherited = { ...context.inherited };
  const write = (name: string, value: string | number, property = name): void => {
    if (value !== inherited[name] || item.declared.has(property))
      target.attributes[name] = inherited[name] = value;
  };
  if (context.inClipPath) {
    write('fill-rule', style['clip-rule'], 'clip-rule');
    write('visibility', style.visibility === 'visible' ? 'visible' : 'hidden');
    return { ...context, inherited };
  }
  const diagonal = wholeOf('r', context.viewport);
  const px = (text: string): number =>
    text === '1px' || text === '0px'
      ? Number(text[0])
      : (sandbox.toPixels(text, diagonal, item) ?? 0);
  const unit = dashUnitOf(item, target);
  const dashes = style['stroke-dasharray'] === 'none' ? [] : splitList(style['stroke-dasharray']);
  const lengths = dashes.map((dash) => tidy(px(dash) * unit));
  write('fill-opacity', Number(style['fill-opacity']));
  write('fill-rule', style['fill-rule']);
  write('stroke-opacity', Number(style['stroke-opacity']));
  write('stroke-width', px(style['stroke-width']));
  write('stroke-cap', style['stroke-linecap'], 'stroke-linecap');
  write('stroke-join', style['stroke-linejoin'], 'stroke-linejoin');
  write('stroke-miterlimit', Math.max(1, Number(style['stroke-miterlimit'])));
  write('stroke-dash', lengths.some(Boolean) ? lengths.join(' ') : 'none', 'stroke-dasharray');
  write('stroke-dash-offset', px(style['stroke-dashoffset']) * unit, 'stroke-dashoffset');
  write('visibility', style.visibility === 'visible' ? 'visible' : 'hidden');
  // Left to itself, the kit puts the stroke of text under its fill.
  const usual = target.kind === 'text' && style.stroke !== 'none' ? 'fill' : 'normal';
  write('paint-order', /^(?:markers )?stroke/.test(style['paint-order']) ? 'stroke' : usual);

  for (const role of ['fill', 'stroke'] as const) {
    const paint = ownPaint(style[role], context);
    if (!paint.startsWith('url(')) write(role, shortColor(paint));
    else if (bounds)
      write(role, servedPaint(item, role, paint, target, bounds, { ...context, inherited }));
  }
  return { ...context, inherited };
}

/** What no element has yet been given. */
export const INITIAL_ATTRIBUTES: Context['inherited'] = {
  fill: '#000000',
  'fill-opacity': 1,
  'fill-rule': 'nonzero',
  stroke: 'none',
  'stroke-opacity': 1,
  'stroke-width': 1,
  'stroke-cap': 'butt',
  'stroke-join': 'miter',
  'stroke-miterlimit': 4,
  'stroke-dash': 'none',
  'stroke-dash-offset': 0,
  visibility: 'visible',
  'paint-order': 'normal',
};

/** All three of `fill`, `stroke` and `markers`, from the first painted. */
export const paintOrderOf = (value: string): string[] => [
  ...new Set([...(value === 'normal' ? [] : value.split(' ')), 'fill', 'stroke', 'markers']),
];

export function ownPaint(paint: string, { contextPaints }: Context): string {
  if (!paint.startsWith('context-')) return paint;
  return contextPaints?.[paint.slice(8) as Role] ?? 'none';
}

function dashUnitOf({ source }: Item, { outline }: Plan): number {
  const given = Number(source.attributes.get('pathLength'));
  return given > 0 && outline ? new PathMeasure(outline).length / given : 1;
}

function servedPaint(
  item: Item,
  role: Role,
  paint: string,
  target: Plan,
  bounds: Box,
  context: Context,
): string {
  const [reference, fallback] = split(paint);
  const server = context.job.sandbox.itemAt(reference, 'pattern', ...GRADIENTS);
  if (!server && !fallback)
    context.job.skip(item.source, `its ${role} refers to ${reference}, which is no paint`);
  const served =
    server?.source.tag === 'pattern'
      ? patternOf(new PaintServer(server, context), role, target, bounds, context)
      : server && gradientOf(new PaintServer(server, context), target, bounds, context);
  return served ?? shortColor(fallback ?? 'none');
}

/** A gradient or a pattern, with those that it inherits from by `href`. */
class PaintServer {
  readonly item: Item;
  readonly #chain: Item[] = [];
  readonly #context: Context;

  constructor(item: Item, context: Context) {
    this.item = item;
    this.#context = context;
    const tags = item.source.tag === 'pattern' ? ['pattern'] : GRADIENTS;
    let next: Item | undefined = item;
    while (next && !this.#chain.includes(next)) {
      this.#chain.push(next);
      next = context.job.sandbox.itemAt(next.source.attributes.get('href'), ...tags);
    }
    if (next) context.job.skip(item.source, 'its href leads back to itself');
  }

  find(test: (item: Item) => boolean): Item | undefined {
    return this.#chain.find(test);
  }

  get(name: string): string | undefined {
    // A gradient takes no coordinates from one of the other kind.
    const gives = ({ source }: Item): boolean =>
      source.attributes.has(name) && (name.length > 2 || source.tag === this.item.source.tag);
    return this.find(gives)?.source.attributes.get(name);
  }

  /** In shares of a box if `boxed`, and otherwise in px. */
  length(name: string, boxed: boolean, fallback: string): number {
    const { job, viewport } = this.#context;
    const whole = boxed ? 1 : wholeOf(name, viewport);
    const read = (text?: string): number | undefined =>
      job.sandbox.toPixels(text, whole, this.item);
    return read(this.get(name)) ?? read(fallback)!;
  }

  transform(name: string, bounds: Box): Matrix {
    const owner = this.find(
      ({ source, declared }) => source.attributes.has(name) || declared.has('transform'),
    );
    return owner ? transformOf(owner, bounds, this.#context, name) : IDENTITY;
  }
}

function gradientOf(
  server: PaintServer,
  target: Plan,
  bounds: Box,
  context: Context,
): string | undefined {
  const { sandbox } = context.job;
  const isStop = ({ source }: Item): boolean => source.tag === 'stop';
  const stops = server.find(({ children }) => children.some(isStop))?.children.filter(isStop) ?? [];
  const boxed = server.get('gradientUnits') !== 'userSpaceOnUse';
  if (boxed && !area(bounds)) return;
  const colors = stops.map((stop) => {
    const style = sandbox.styleOf(stop);
    return shortColor(style['stop-color'], Number(style['stop-opacity']));
  });
  if (stops.length < 2) return colors[0] ?? 'none';
  const list = stops.map(({ source }, i) => {
    const offset = parseQuantity(source.attributes.get('offset')?.trim() ?? '', {
      '': 100,
      '%': 1,
    });
    return `${colors[i]} ${tidy(clamp(offset || 0, 0, 100))}%`;
  });

  const at = (name: string, fallback: string): number => tidy(server.length(name, boxed, fallback));
  const linear = server.item.source.tag === 'linearGradient';
  const to = linear
    ? [at('x2', '100%'), at('y2', '0')]
    : [at('cx', '50%'), at('cy', '50%'), Math.max(0, at('r', '50%'))];
  const from = linear
    ? [at('x1', '0'), at('y1', '0')]
    : [at('fx', String(to[0])), at('fy', String(to[1])), Math.max(0, at('fr', '0'))];

  const { x = 0, y = 0 } = target.origin ?? {};
  const unit = unitMatrix(rectOf(bounds));
  const inShares =
    target.kind !== 'text' && (boxed || (SIZED.test(target.kind) && area(bounds) > 0));
  let transform = server.transform('gradientTransform', bounds);
  if (!invert(transform)) return 'none';
  if (boxed && !inShares) transform = multiply(unit, transform);
  if (!inShares) transform = multiply(translation(-x, -y), transform);
  else if (!boxed) transform = multiply(invert(unit)!, transform);
  const header = [
    `from ${from.join(' ')} to ${to.join(' ')}`,
    /^(?:repeat|reflect)$/.exec(server.get('spreadMethod') ?? '')?.[0],
    inShares && 'fill-box',
    !sameMatrix(transform, IDENTITY) && `matrix(${Object.values(transform).map(tidy).join(' ')})`,
  ];
  return `${linear ? 'linear' : 'radial'}-gradient(${header.filter(Boolean).join(' ')}, ${list.join(', ')})`;
}

function patternOf(
  server: PaintServer,
  role: Role,
  target: Plan,
  bounds: Box,
  context: Context,
): string | undefined {
  const boxed = server.get('patternUnits') !== 'userSpaceOnUse';
  const [x, y, width, height] = ['x', 'y', 'width', 'height'].map((name) =>
    server.length(name, boxed, '0'),
  );
  const tile = boxed ? withinBox({ x, y, width, height }, bounds) : { x, y, width, height };
  const holder = server.find(({ children }) => children.length > 0);
  if (!holder || !(tile.width > 0 && tile.height > 0)) return;
  const content = context.job.contentOf(holder, context);
  if (!content) return;
  const view = parseViewBox(server.get('viewBox'));
  let fit: Matrix | undefined;
  if (view) fit = fitViewBox(view, { ...tile, x: 0, y: 0 }, server.get('preserveAspectRatio'));
  else if (server.get('patternContentUnits') === 'objectBoundingBox')
    fit = unitMatrix({ ...rectOf(bounds), x: 0, y: 0 });
  const pattern = plan('pattern', { width: tile.width, height: tile.height });
  if (role === 'stroke') pattern.attributes.paints = role;
  pattern.matrix = multiply(
    server.transform('patternTransform', bounds),
    translation(tile.x, tile.y),
  );
  target.children.push(hold(pattern, content, fit));
  return 'child';
}
