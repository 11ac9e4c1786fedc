import { NODE } from '../../src/core/scene/node.ts';
import { setTransformList } from '../../src/core/scene/transform-attribute.ts';
import * as cssTypes from '../../src/core/values/css-values.ts';
import type { Blend, PointerEvents } from '../../src/core/values/style.ts';
import { transform } from '../../src/core/values/transform.ts';
import { angle, flag, length, number } from '../../src/core/values/values.ts';
import { attribute, placement, themed, VALUES } from './attribute.ts';
import { NcBase } from './base.ts';

/** The attributes that the core gives every element in a canvas. */
export abstract class NcAttributes extends NcBase {
  /** Distance from the parent's origin to the right, in px. */
  @placement(length, 0) declare x: number;
  /** Distance from the parent's origin downwards, in px. */
  @placement(length, 0) declare y: number;
  /** Degrees clockwise about `origin`. */
  @placement(angle, 0) declare rotation: number;
  /** Factor for both directions. */
  @placement(number, 1) declare scale: number;
  /** Horizontal factor, on top of `scale`. */
  @placement(number, 1) declare scaleX: number;
  /** Vertical factor, on top of `scale`. */
  @placement(number, 1) declare scaleY: number;
  /** Horizontal slant, in degrees. */
  @placement(angle, 0) declare skewX: number;
  /** Vertical slant, in degrees. */
  @placement(angle, 0) declare skewY: number;
  /** A list such as `rotate(45 10 10)`, as in SVG. It applies in the parent's space, around all those. */
  @attribute(transform, undefined, {
    invalidates: 'transform',
    changed: (element) => setTransformList(element[NODE], element[VALUES].transform as string),
  })
  declare transform: string | undefined;
  /** The pivot: lengths from the `x`, `y` point, or keywords and percentages of the element's box. */
  @placement(cssTypes.origin, undefined) declare origin: string | undefined;
  /** Place among its siblings; higher is drawn later. Equal ones follow DOM order. */
  @placement(number, 0, 'order') declare zIndex: number;
  /** A CSS shape outside which nothing is drawn or picked. Empty stands for its own outline. */
  @placement(cssTypes.clip, undefined, 'geometry') declare clip: string | undefined;

  /** Draws it and its children from a bitmap, which is made again when they change. */
  @attribute(flag, false) declare cache: boolean;

  /** Paint for the inside: a colour, a gradient, `url()`, a list of them, or `none`. */
  @themed declare fill: string | undefined;
  /** From 0 to 1, for the fill alone. */
  @themed declare fillOpacity: number;
  /** Paint for the edge. */
  @themed declare stroke: string | undefined;
  /** From 0 to 1, for the stroke alone. */
  @themed declare strokeOpacity: number;
  /** Width of the stroke, in px. */
  @themed declare strokeWidth: number;
  /** Lengths of dashes and gaps in turn, in px. */
  @themed declare strokeDash: readonly number[];
  /** How far into the dashes the stroke starts, in px. */
  @themed declare strokeDashOffset: number;
  /** Shape of the stroke's ends. */
  @themed declare strokeCap: 'butt' | 'round' | 'square';
  /** Shape of the stroke's corners. */
  @themed declare strokeJoin: 'miter' | 'round' | 'bevel';
  /** How many stroke widths long a mitred corner can be before it is bevelled. */
  @themed declare strokeMiterlimit: number;
  /** Which is painted first. `normal` is a shape's fill, and the stroke of text. */
  @themed declare paintOrder: 'normal' | 'fill' | 'stroke';
  /** What counts as inside where an outline crosses itself. */
  @themed declare fillRule: 'nonzero' | 'evenodd';
  /** From 0 to 1, for the element and its children as a whole. */
  @themed declare opacity: number;
  /** `hidden` keeps its place, but is not drawn and takes no input. A child can be `visible` again. */
  @themed declare visibility: 'visible' | 'hidden';
  /** A CSS blend mode, for mixing it with what lies under it. */
  @themed declare blend: Blend;
  /** One or more shadows, as in CSS `text-shadow` or `box-shadow`. */
  @themed declare shadow: string;
  /** CSS filter functions. */
  @themed declare filter: string;

  /** The CSS `font` shorthand, with its size in px. */
  @themed declare font: string | undefined;
  /** Font names. Unset, it follows the page. */
  @themed declare fontFamily: string | undefined;
  /** Font size, in px. Unset, it follows the page. */
  @themed declare fontSize: number;
  /** From 1 to 1000, `normal` or `bold`. Unset, it follows the page. */
  @themed declare fontWeight: number;
  /** `normal`, `italic` or `oblique`. Unset, it follows the page. */
  @themed declare fontStyle: string;
  /** `small-caps` draws lower-case letters as small capitals. */
  @themed declare fontVariant: 'normal' | 'small-caps';
  /** A multiple of the font size, a length in px such as `20px`, or `normal`. */
  @themed declare lineHeight: number | string;
  /** Extra room after each letter, in px, or `normal`. */
  @themed declare letterSpacing: number;
  /** The case in which text is drawn. The text in the DOM stays as it is. */
  @themed declare textTransform: 'none' | 'uppercase' | 'lowercase' | 'capitalize';
  /** Lines under, over or through text, as in CSS: `underline wavy red 2px`. */
  @themed declare textDecoration: string;

  /** The CSS cursor over it. */
  @themed declare cursor: string;
  /** Which parts take the pointer; `auto` means the painted ones. */
  @themed declare pointerEvents: PointerEvents;
  /** How far from it the pointer still hits, in screen px at any zoom. */
  @themed declare hitTolerance: number;
}
