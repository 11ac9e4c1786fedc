import { channelsOf, inflate, type Rgba } from '../core/extension.ts';
import { type Context, regionOf } from './context.ts';
import { shortColor } from './paints.ts';
import { clipTo, type Plan, tidy } from './plan.ts';
import type { Item, Sandbox } from './sandbox.ts';
import { numbersIn } from './viewport.ts';

// Each design tool builds a shadow from other steps. So the steps are run on descriptions of pictures,
// and the filter is kept if what comes out is the element, blurred or over its shadows.

/** The element, or with a `tint` its silhouette, blurred and moved. A `flood` has no shape. */
interface Layer {
  readonly tint?: Rgba;
  readonly flood?: boolean;
  readonly deviation: number;
  readonly x: number;
  readonly y: number;
}

/** From the bottom up; `undefined` for one that layers cannot describe. */
type Picture = readonly Layer[] | undefined;

const ELEMENT: Layer = { deviation: 0, x: 0, y: 0 };
/** A Gaussian blur is invisible beyond this many deviations. */
const REACH = 3;

export function addFilter(item: Item, target: Plan, context: Context): void {
  const { job } = context;
  const value = job.sandbox.styleOf(item).filter;
  if (value === 'none') return;
  if (!value.includes('url(')) {
    target.attributes.filter = value;
    const lengths = value.match(/[\d.]+(?=px)/g) ?? [];
    target.ink = inflate(target.ink, REACH * lengths.reduce((sum, px) => sum + Number(px), 0));
    return;
  }
  const filter = /^url\([^)]*\)$/.test(value) ? job.sandbox.itemAt(value, 'filter') : undefined;
  const layers = filter && run(filter, job.sandbox);
  const [top, ...shadows] = layers?.toReversed() ?? [];
  const isElement = top && !top.tint && !top.x && !top.y && !(top.deviation && shadows.length);
  if (!isElement || shadows.some(({ tint, flood }) => !tint || flood))
    return job.skip(item.source, `its filter ${value} is not a blur or a drop shadow`);
  if (top.deviation) target.attributes.filter = `blur(${tidy(top.deviation)}px)`;
  if (shadows.length) target.attributes.shadow = shadows.map(shadowText).join(', ');
  const reaches = layers!.map(({ x, y, deviation }) => Math.hypot(x, y) + REACH * deviation);
  target.ink = inflate(target.ink, Math.max(...reaches));
  clipTo(target, regionOf(filter!, 'filterUnits', target.box, context));
}

const shadowText = ({ x, y, deviation, tint }: Layer): string =>
  `${[x, y, 2 * deviation].map(tidy).join(' ')} ${shortColor(`rgba(${tint!.map((n) => n.toFixed(3))})`)}`;

function run(filter: Item, sandbox: Sandbox): Picture {
  if (filter.source.attributes.get('primitiveUnits') === 'objectBoundingBox') return;
  const results = new Map<string | undefined, Picture>([
    ['SourceGraphic', [ELEMENT]],
    ['SourceAlpha', [{ ...ELEMENT, tint: [0, 0, 0, 1] }]],
  ]);
  let last: Picture = [ELEMENT];
  const input: Input = ({ source }, name = 'in') => {
    const key = source.attributes.get(name);
    return key && results.has(key) ? results.get(key) : last;
  };
  for (const step of filter.children.filter(({ source }) => source.tag.startsWith('fe'))) {
    last = runStep(step, input, sandbox);
    results.set(step.source.attributes.get('result'), last);
  }
  return last;
}

type Input = (step: Item, name?: string) => Picture;

/** No file has this many shadows, and merging a picture with itself doubles its layers. */
const MAX_LAYERS = 16;

function stack(...pictures: Picture[]): Picture {
  const layers = pictures.flat();
  return layers.length > MAX_LAYERS || layers.includes(undefined) ? undefined : (layers as Layer[]);
}

function runStep(step: Item, input: Input, sandbox: Sandbox): Picture {
  const { tag, attributes } = step.source;
  const style = sandbox.styleOf(step);
  const number = (name: string, unset: number): number =>
    numbersIn(attributes.get(name))[0] ?? unset;
  const picture = input(step);
  const only = picture?.length === 1 && !picture[0].flood ? picture[0] : undefined;
  const [red, green, blue, alpha] = channelsOf(style['flood-color']);
  const flood = [red, green, blue, alpha * Number(style['flood-opacity'])];
  const moved = (layer: Layer, unset: number): Layer => ({
    ...layer,
    x: layer.x + number('dx', unset),
    y: layer.y + number('dy', unset),
  });
  const blurred = (layer: Layer, unset: number): Picture => {
    const [across = unset, down = across] = numbersIn(attributes.get('stdDeviation'));
    const isRound = Math.abs(across - down) <= 0.05 * across;
    return isRound ? [{ ...layer, deviation: Math.hypot(layer.deviation, across) }] : undefined;
  };

  switch (tag) {
    case 'feFlood':
      return flood[3] ? [{ ...ELEMENT, tint: flood, flood: true }] : [];
    case 'feOffset':
      return picture?.map((layer) => moved(layer, 0));
    case 'feGaussianBlur':
      return only && blurred(only, 0);
    case 'feDropShadow':
      return only && stack(blurred(moved(tinted(only, flood), 2), 2), picture);
    case 'feMerge':
      return stack(...step.children.map((node) => input(node)));
    case 'feBlend':
      return (attributes.get('mode') ?? 'normal') === 'normal'
        ? stack(input(step, 'in2'), picture)
        : undefined;
    case 'feComposite':
      return composite(attributes.get('operator') ?? 'over', picture, input(step, 'in2'));
    case 'feColorMatrix': {
      const m = numbersIn(attributes.get('values'));
      const isTint = m.length === 20 && m.every((value, i) => !value || [4, 9, 14, 18].includes(i));
      const isLinear = style['color-interpolation-filters'].toLowerCase() === 'linearrgb';
      const color = [m[4], m[9], m[14]].map((value) => 255 * (isLinear ? toSrgb(value) : value));
      return only && isTint ? [tinted(only, [...color, m[18]])] : undefined;
    }
    case 'feComponentTransfer': {
      const [{ source } = step, another] = step.children;
      const fades = source.tag === 'feFuncA' && source.attributes.get('type') === 'linear';
      const slope = numbersIn(source.attributes.get('slope'))[0] ?? 1;
      return only?.tint && fades && !another ? [tinted(only, only.tint.with(3, slope))] : undefined;
    }
  }
}

function composite(operator: string, top: Picture, bottom: Picture): Picture {
  if (operator === 'over') return stack(bottom, top);
  if (top?.length !== 1 || bottom?.length !== 1 || !top[0].tint) return;
  const [[layer], [shape]] = [top, bottom];
  if (operator === 'in' && layer.flood) return [tinted(shape, layer.tint!)];
  // Figma cuts the element out of its shadow, which an opaque one covers anyway.
  if (operator === 'out' && !layer.flood && !(shape.x || shape.y || shape.deviation)) return top;
}

function tinted(layer: Layer, [red, green, blue, alpha]: Rgba): Layer {
  return { ...layer, tint: [red, green, blue, Math.min(1, alpha * (layer.tint?.[3] ?? 1))] };
}

const toSrgb = (linear: number): number =>
  linear <= 0.0031308 ? 12.92 * linear : 1.055 * linear ** (1 / 2.4) - 0.055;
