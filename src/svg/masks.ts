import {
  area,
  boxOfRect,
  inflate,
  intersection,
  invert,
  multiply,
  resolveClip,
  split,
  toPathOutline,
  transformBox,
} from '../core/extension.ts';
import { type Context, rectOf, regionOf, transformOf } from './context.ts';
import { clipTo, hold, liesIn, plan, type Plan, translation, unitMatrix } from './plan.ts';
import type { Item } from './sandbox.ts';
import { pathPlan, toPathData } from './shapes.ts';

/** Gives a plan what an element's `clip-path` says. `context` is that of the plan's children. */
export function addClipPath(item: Item, target: Plan, context: Context): void {
  const { job } = context;
  const value = job.sandbox.styleOf(item)['clip-path'];
  if (value === 'none') return;
  if (!value.startsWith('url(')) return addBasicShape(item, value, target, context);
  const definition = job.sandbox.itemAt(value, 'clipPath');
  if (!definition)
    return job.skip(item.source, `its clip-path refers to ${value}, which is no clip`);
  const content = job.contentOf(definition, { ...context, inClipPath: true });
  if (!content) return;
  const clip = hold(plan('clip-path'), content);
  clip.matrix = transformOf(definition, clip.box, context);
  if (definition.source.attributes.get('clipPathUnits') === 'objectBoundingBox')
    clip.matrix = multiply(clip.matrix, unitMatrix(rectOf(target.box)));
  if (!cutsNothing(clip, target)) add(clip, target);
  addClipPath(definition, target, { ...context, trail: [...context.trail, definition.source] });
}

export function addMask(item: Item, target: Plan, context: Context): void {
  const { job } = context;
  const value = job.sandbox.styleOf(item)['mask-image'];
  if (value === 'none') return;
  const definition = job.sandbox.itemAt(value, 'mask');
  if (!definition) return job.skip(item.source, `its mask is ${value}, which is no <mask>`);
  const content = job.contentOf(definition, context);
  if (!content) return;
  const style = job.sandbox.styleOf(definition);
  if (style['color-interpolation'].toLowerCase() === 'linearrgb')
    job.skip(definition.source, 'its color-interpolation is taken for sRGB');
  const boxed = definition.source.attributes.get('maskContentUnits') === 'objectBoundingBox';
  const mask = plan('mask', style['mask-type'] === 'alpha' ? { mode: 'alpha' } : {});
  const region = regionOf(definition, 'maskUnits', target.box, context);
  const shows = region.width > 0 && region.height > 0;
  hold(mask, shows ? content : [], boxed ? unitMatrix(rectOf(target.box)) : undefined);
  if (shows && !liesIn(target.ink, boxOfRect(region))) clipTo(mask, region);
  add(mask, target);
}

/** One that flattens the plane lets nothing through. */
function add(definition: Plan, target: Plan): void {
  const kept = invert(definition.matrix) ? definition : plan(definition.kind);
  target.children.push(kept);
  target.ink = intersection(target.ink, transformBox(kept.matrix, kept.ink));
}

/** Design tools clip each frame to its own rectangle, whether or not anything leaves it. */
function cutsNothing({ children: [only, another], matrix }: Plan, { ink }: Plan): boolean {
  if (another || only?.kind !== 'rect' || only.children.length || !area(ink)) return false;
  if (only.attributes['corner-radius'] || only.attributes.visibility === 'hidden') return false;
  const toRect = invert(multiply(matrix, only.matrix));
  return !!toRect && liesIn(transformBox(toRect, ink), only.box);
}

function addBasicShape(item: Item, value: string, target: Plan, context: Context): void {
  const parts = split(value);
  const stroked = context.job.sandbox.styleOf(item).stroke !== 'none';
  const stroke = stroked && !/(?:fill|content|padding)-box/.test(value);
  const { x, y, width, height } = parts.includes('view-box')
    ? { ...context.viewport, x: 0, y: 0 }
    : rectOf(inflate(target.box, stroke ? Number(context.inherited['stroke-width']) / 2 : 0));
  const text = parts.find((part) => part.includes('(')) ?? 'inset(0)';
  const clip = resolveClip(text, { x: 0, y: 0, width, height });
  const shape = clip && pathPlan(toPathData(toPathOutline(clip.outline)));
  if (!shape) return context.job.skip(item.source, `its clip-path ${value} is not supported`);
  shape.attributes['fill-rule'] = clip.rule;
  add(hold(plan('clip-path'), [shape], translation(x, y)), target);
}
