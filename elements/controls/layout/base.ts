import { type Border, borders, drawBorder } from '../../../src/controls/layout/border.ts';
import type { Arranger } from '../../../src/controls/layout/item.ts';
import { ARRANGER, BORDER } from '../../../src/controls/layout/protocols.ts';
import {
  type DrawContext,
  type Drawing,
  extent,
  type Extent,
  NODE,
  outlineBounds,
  parseOrFault,
  pathPrimitive,
  PIVOTS_AT_CENTER,
  radii,
  rectOutline,
  restrict,
} from '../../../src/core/extension.ts';
import { attribute, themed } from '../../base/attribute.ts';
import { deferredText, unlessReplaced } from '../../base/deferred.ts';
import { NcElement } from '../../base/element.ts';

export type Sides = number | readonly number[];

/** One to four lengths, in the order of CSS `padding`. */
export const sides = radii;
export const gaps = restrict(
  radii,
  'one length, or one for rows and one for columns',
  (gap) => [gap].flat().length < 3,
);

/** Options for an attribute that only the arranger reads. */
export const arranging = { invalidates: 'layout' } as const;

/** The same, for one that a custom property can stand in for. */
export const spacing = { ...arranging, styled: true } as const;

/** The base of layouts, whose top-left is at `x`, `y`. A child's own `x` and `y` shift it from its place. */
export abstract class NcLayout extends NcElement {
  /** Width, in px or as a percentage. Unset, it fits its children. */
  @attribute(extent) declare width: Extent | undefined;
  /** Height, in px or as a percentage. Unset, it fits its children. */
  @attribute(extent) declare height: Extent | undefined;
  /** Room between children, in px; two values are for rows and then columns. */
  @attribute(gaps, 0, spacing) declare gap: Sides;
  /** Room inside its edges, in px, in the order of CSS `padding`. */
  @attribute(sides, 0, spacing) declare padding: Sides;
  /** Paint behind its children. Unlike `fill`, they do not inherit it. */
  @themed declare background: string;
  /** A line inside its edge that takes room, as CSS `border`: `1px solid gray`. Children do not inherit it. */
  @attribute(deferredText) declare border: string | undefined;
  /** One to four radii for its background and border, in px. */
  @attribute(radii, 0, { styled: true }) declare cornerRadius: Sides;

  get [PIVOTS_AT_CENTER](): boolean {
    return true;
  }

  get [BORDER](): Border | undefined {
    const text = unlessReplaced(this, NcLayout.prototype, 'border');
    return text === undefined ? undefined : parseOrFault(this[NODE], 'border', borders, text);
  }

  /** How it lays out its children. It is asked again after each change. */
  abstract get [ARRANGER](): Arranger;

  protected override draw(context: DrawContext): Drawing {
    const { width = 0, height = 0 } = this.boxSize;
    const outline = rectOutline(0, 0, width, height, this.cornerRadius);
    const fill = context.paint(context.style.background, outlineBounds(outline));
    const border = drawBorder(this[BORDER], outline, context);
    return { outline, primitives: fill ? [pathPrimitive(outline, fill), ...border] : border };
  }
}
