import {
  box,
  type Box,
  include,
  inflate,
  invert,
  multiply,
  quote,
  type Rect,
  resolveWebLink,
  type Size,
  transformBox,
} from '../core/extension.ts';
import { type Context, type Job, lengthOf, type LoadedImage, transformOf } from './context.ts';
import { addFilter } from './filters.ts';
import { MAX_COPIES, MAX_DEPTH } from './limits.ts';
import { markersOf } from './markers.ts';
import { addClipPath, addMask } from './masks.ts';
import { INITIAL_ATTRIBUTES, ownPaint, paintOrderOf, shortColor, writePaints } from './paints.ts';
import { clipTo, hold, plan, type Plan, rectPlan, translation } from './plan.ts';
import { NOT_INHERITED } from './properties.ts';
import type { Item, Sandbox } from './sandbox.ts';
import { imagePlan, SHAPES, showDots } from './shapes.ts';
import { elementsIn, nameOf, type Source } from './source.ts';
import { textPlan } from './text.ts';
import { fitViewBox, parseViewBox } from './viewport.ts';

/** These draw nothing where they stand, so nothing is lost with them. */
const UNDRAWN =
  /^(?:defs|title|desc|metadata|style|symbol|marker|mask|clipPath|pattern|filter|stop|view|\w+Gradient|script|set|animate\w*)$/;

/** A plan, and the context for its children. */
type Made = [Plan, Context];

/** Turns the elements of one file into plans. */
export class Converter implements Job {
  readonly sandbox: Sandbox;
  readonly images: ReadonlyMap<Source, LoadedImage>;
  readonly base: string;
  readonly skip: Job['skip'];
  readonly #sizes = new Map<Source, number>();
  #copies = 0;
  #depth = 0;

  constructor({ sandbox, images, base, skip }: Pick<Job, 'sandbox' | 'images' | 'base' | 'skip'>) {
    this.sandbox = sandbox;
    this.images = images;
    this.base = base;
    this.skip = skip;
  }

  /** The whole file in a viewport of some size. Unless it `clips`, it can reach beyond that. */
  convertRoot(size: Size, clips: boolean): Plan {
    const { root } = this.sandbox;
    const context = { job: this, viewport: size, inherited: INITIAL_ATTRIBUTES, trail: [] };
    const port = { ...size, x: 0, y: 0 };
    const made = this.#viewport(root, port, clips, context);
    const background = this.sandbox.styleOf(root)['background-color'];
    if (background !== NOT_INHERITED['background-color']) {
      const paper = rectPlan(port);
      Object.assign(paper.attributes, { fill: shortColor(background), stroke: 'none' });
      made[0].children.unshift(paper);
    }
    return this.#finish(root, made, context) ?? plan('group');
  }

  convert(item: Item, context: Context): Plan | undefined {
    const { source } = item;
    if (UNDRAWN.test(source.tag) && !(source.tag === 'symbol' && item.parent?.source.tag === 'use'))
      return;
    if (!applies(source)) return;
    const hidden = this.sandbox.styleOf(item).display === 'none';
    if (hidden && context.trail.length) return;
    if (context.inClipPath && !SHAPES.has(source.tag) && !/^(?:text|use)$/.test(source.tag)) return;
    if (context.trail.length && ++this.#copies > MAX_COPIES)
      throw new RangeError(
        `${nameOf(context.trail[0])} is copied into over ${MAX_COPIES} elements`,
      );
    if (this.#depth >= MAX_DEPTH)
      return void this.skip(source, `it is nested over ${MAX_DEPTH} deep`);
    // The browser lays out no text in what is not displayed.
    if (hidden) item.element.style.setProperty('display', 'inline', 'important');
    this.#depth++;
    const made = this.#make(item, context);
    const result = made && this.#finish(item, made, context);
    this.#depth--;
    if (result && hidden) result.attributes.hidden = '';
    return result;
  }

  contentOf(definition: Item, context: Context): Plan[] | undefined {
    if (context.trail.includes(definition.source))
      return void this.skip(definition.source, 'it refers to itself');
    return this.#children(definition, {
      ...context,
      // Its paints are written out, so that recolouring what it serves leaves it alone.
      inherited: { ...context.inherited, fill: undefined, stroke: undefined },
      trail: [...context.trail, definition.source],
    });
  }

  #children({ children }: Item, context: Context): Plan[] {
    return children.flatMap((child) => this.convert(child, context) ?? []);
  }

  #make(item: Item, context: Context): Made | undefined {
    const { tag } = item.source;
    if (SHAPES.has(tag)) return this.#shape(item, context);
    if (tag === 'g' || tag === 'a' || tag === 'switch') return this.#group(item, context);
    if (tag === 'svg' || tag === 'symbol') return this.#nested(item, context);
    if (tag === 'use') return this.#use(item, context);
    if (tag === 'text') return textPlan(item, context);
    if (tag !== 'image') return void this.skip(item.source, 'it is not supported');
    const image = imagePlan(item, context);
    if (image && this.sandbox.styleOf(item).visibility !== context.inherited.visibility)
      image.attributes.visibility =
        context.inherited.visibility === 'visible' ? 'hidden' : 'visible';
    return image && [image, context];
  }

  /** Adds what any element can have. */
  #finish(item: Item, [made, inner]: Made, context: Context): Plan | undefined {
    const { attributes } = item.source;
    const style = this.sandbox.styleOf(item);
    made.matrix = multiply(transformOf(item, made.box, context), made.matrix);
    if (!invert(made.matrix)) return;
    // An id names one element, so its copies go without.
    if (attributes.get('id') && !context.trail.length) made.attributes.id = attributes.get('id')!;
    if (attributes.get('class')) made.attributes.class = attributes.get('class')!;
    inner = { ...inner, viewport: context.viewport };
    if (!context.inClipPath) {
      // A text that is one `tspan` has the opacity of that already.
      const { opacity = 1 } = made.attributes;
      if (style.opacity !== '1') made.attributes.opacity = Number(style.opacity) * Number(opacity);
      if (style['mix-blend-mode'] !== 'normal') made.attributes.blend = style['mix-blend-mode'];
      // Any filter has the children drawn apart, and this one changes nothing else.
      if (style.isolation === 'isolate' && item.parent && made.children.some(blends))
        made.attributes.filter = 'opacity(1)';
      addFilter(item, made, inner);
      addMask(item, made, inner);
    }
    addClipPath(item, made, inner);
    return made;
  }

  #shape(item: Item, context: Context): Made | undefined {
    const shape = SHAPES.get(item.source.tag)!(item, context);
    if (!shape) return;
    const style = this.sandbox.styleOf(item);
    const inner = writePaints(item, shape, context, shape.box);
    if (context.inClipPath) return [shape, inner];
    if (style['vector-effect'] === 'non-scaling-stroke')
      shape.attributes['vector-effect'] = style['vector-effect'];
    if (inner.inherited['stroke-cap'] !== 'butt') showDots(shape);
    shape.ink = inkOf(shape, inner);
    const markers = markersOf(item, shape, inner);
    if (!markers.length) return [shape, inner];
    shape.ink = { ...shape.ink };
    for (const { matrix, ink } of markers) include(shape.ink, transformBox(matrix, ink));
    const order = paintOrderOf(style['paint-order']);
    // Markers that come before a paint lie under a second copy of the shape, which has only that.
    const later = order.slice(order.indexOf('markers') + 1);
    const over = later.length ? [paintedOver(shape, later, inner)] : [];
    shape.children = [...shape.children, ...markers, ...over];
    return [shape, inner];
  }

  #group(item: Item, context: Context): Made {
    const { source, children } = item;
    const href = source.tag === 'a' && this.#linkOf(source);
    const group = href ? plan('link', { href }) : plan('group');
    const inner = writePaints(item, group, context);
    const shown = source.tag === 'switch' ? casesOf(children) : children;
    // The browser lays out only the first child of a `switch`, and stand-ins have no conditions.
    if (source.tag === 'switch' && shown.length) item.element.prepend(shown.at(-1)!.element);
    return [hold(group, this.#children({ ...item, children: shown }, inner)), inner];
  }

  #linkOf(source: Source): string | undefined {
    const href = source.attributes.get('href');
    if (href === undefined) return;
    const url = resolveWebLink(href, this.base);
    if (url) return url;
    this.skip(source, `its link to "${quote(href)}" is not to a web page, an address or a number`);
  }

  #nested(item: Item, context: Context): Made | undefined {
    const use = item.parent?.source.tag === 'use' ? item.parent : undefined;
    const [x, y] = ['x', 'y'].map((name) => lengthOf(item, name, context) ?? 0);
    const [width, height] = (['width', 'height'] as const).map(
      (name) =>
        (use && lengthOf(use, name, context)) ??
        lengthOf(item, name, context) ??
        context.viewport[name],
    );
    if (!(width > 0 && height > 0)) return;
    const clips = !/visible|auto/.test(this.sandbox.styleOf(item)['overflow-x']);
    return this.#viewport(item, { x, y, width, height }, clips, context);
  }

  #viewport(item: Item, port: Rect, clips: boolean, context: Context): Made {
    const { attributes } = item.source;
    const view = parseViewBox(attributes.get('viewBox'));
    const { width, height } = view ?? port;
    // The browser needs it for the percentages in text.
    for (const [name, px] of Object.entries({ width, height }))
      item.element.setAttribute(name, String(px));
    const group = plan('group');
    const inner = writePaints(item, group, { ...context, viewport: { width, height } });
    const fit = view
      ? fitViewBox(view, port, attributes.get('preserveAspectRatio'))
      : translation(port.x, port.y);
    hold(group, width && height ? this.#children(item, inner) : [], fit);
    if (clips) clipTo(group, port);
    return [group, inner];
  }

  #use(item: Item, context: Context): Made | undefined {
    const href = item.source.attributes.get('href') ?? '';
    const target = this.sandbox.sourceAt(href);
    const refuse = (reason: string): undefined =>
      void this.skip(item.source, `its href "${quote(href)}" ${reason}`);
    if (!target || target.foreign) return refuse('is no element of this file');
    for (let up: Item | undefined = item; up; up = up.parent)
      if (up.source === target) return refuse('leads back to itself');
    if (this.#copies + this.#sizeOf(target) > MAX_COPIES)
      return refuse(`would take the file past ${MAX_COPIES} copied elements`);
    const group = plan('group');
    const { fill, stroke } = this.sandbox.styleOf(item);
    const inner = writePaints(item, group, context);
    const copy = this.convert(this.sandbox.copy(target, item), {
      ...inner,
      trail: [...context.trail, item.source],
      contextPaints: { fill: ownPaint(fill, context), stroke: ownPaint(stroke, context) },
    });
    group.matrix = translation(
      lengthOf(item, 'x', context) ?? 0,
      lengthOf(item, 'y', context) ?? 0,
    );
    return copy && [hold(group, [copy]), inner];
  }

  /** How many elements a copy of one comes to. It is counted without making any. */
  #sizeOf(source: Source, depth = 0): number {
    let size = this.#sizes.get(source);
    if (size !== undefined || depth > MAX_DEPTH) return size ?? 0;
    // A reference that leads back here is refused, and so adds nothing.
    this.#sizes.set(source, 0);
    const target = source.tag === 'use' && this.sandbox.sourceAt(source.attributes.get('href'));
    const parts = target ? [target] : elementsIn(source);
    size = parts.reduce((sum, part) => sum + this.#sizeOf(part, depth + 1), 1);
    this.#sizes.set(source, size);
    return size;
  }
}

const blends = ({ attributes, children }: Plan): boolean =>
  !!attributes.blend || children.some(blends);

/**
 * The first child of a `switch` that applies and can be drawn. Any `foreignObject` before it comes along,
 * to be named as skipped: diagram tools write each label as one, with a `text` to fall back on.
 */
function casesOf(children: Item[]): Item[] {
  const cases = children.filter(({ source }) => !UNDRAWN.test(source.tag) && applies(source));
  const chosen = cases.findIndex(({ source }) => source.tag !== 'foreignObject');
  return chosen < 0 ? cases : cases.slice(0, chosen + 1);
}

/** Whether an element's conditions hold. */
function applies({ attributes }: Source): boolean {
  if (attributes.has('requiredExtensions')) return false;
  const languages = attributes.get('systemLanguage');
  if (languages === undefined) return true;
  const primary = (tag: string): string => tag.trim().toLowerCase().split('-')[0];
  return languages
    .split(',')
    .some((tag) => navigator.languages.map(primary).includes(primary(tag)));
}

function inkOf({ box: bounds, kind }: Plan, { inherited }: Context): Box {
  if (inherited.stroke === 'none') return inherited.fill === 'none' ? box() : bounds;
  const mitred = inherited['stroke-join'] === 'miter' && /^p/.test(kind);
  const capped = inherited['stroke-cap'] === 'square' ? Math.SQRT2 : 1;
  const widths = Math.max(capped, mitred ? Number(inherited['stroke-miterlimit']) : 1);
  return inflate(bounds, (widths * Number(inherited['stroke-width'])) / 2);
}

/** Moves some of a shape's paints to a copy of it, which is to be its child. */
function paintedOver(shape: Plan, roles: string[], { inherited }: Context): Plan {
  const copy = { ...shape, attributes: { ...shape.attributes }, children: [...shape.children] };
  for (const role of ['fill', 'stroke']) {
    const moves = roles.includes(role);
    copy.attributes[role] = moves ? inherited[role]! : 'none';
    if (moves) shape.attributes[role] = 'none';
  }
  return copy;
}
