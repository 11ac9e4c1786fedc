import { PAINT } from '../../src/core/scene/dirty.ts';
import { NODE } from '../../src/core/scene/node.ts';
import * as css from '../../src/core/values/css-values.ts';
import type { Blend, PointerEvents } from '../../src/core/values/style.ts';
import {
  alignment,
  amount,
  angle,
  count,
  type Extent,
  extent,
  flag,
  keyword,
  length,
  number,
  size,
  text,
  type ValueType,
} from '../../src/core/values/values.ts';
import { attribute, placement, themed } from './attribute.ts';
import { NcBase } from './base.ts';

/** Its parent must hear of it, as when it is hidden. */
const leavesFlow = { changed: (element: NcBase) => element[NODE].mark(PAINT) };

const tooltip: ValueType<unknown> = {
  ...text,
  parse: (value) => (typeof value === 'function' ? value : text.parse(value)),
  format: (value) => text.parse(value) ?? null,
};

const callback: ValueType<unknown> = {
  expected: 'a function',
  parse: (value) => (typeof value === 'function' ? value : undefined),
  format: () => null,
};

/** A list becomes its text. */
const anyText: ValueType<string> = { ...text, parse: (value) => text.parse(String(value)) };

/** An attribute that is on when it is bare, and can say more. */
const flagOrText: ValueType<boolean | string> = {
  ...text,
  parse: (value) => flag.parse(value) && (text.parse(value) || true),
  format: (value) => (value === true ? '' : String(value)),
};

/** The attributes that every element in a canvas has. */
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
  /** The pivot: lengths from the `x`, `y` point, or keywords and percentages of the element's box. */
  @placement(css.origin, undefined) declare origin: string | undefined;
  /** Place among its siblings; higher is drawn later. Equal ones follow DOM order. */
  @placement(number, 0, 'order') declare zIndex: number;
  /** A CSS shape outside which nothing is drawn or picked. Empty stands for its own outline. */
  @placement(css.clip, undefined, 'clip') declare clip: string | undefined;

  /** Draws it and its children from a bitmap, which is made again when they change. */
  @attribute(flag, false) declare cache: boolean;

  /** Paint for the inside: a colour, a gradient, `url()` or `none`. */
  @themed declare fill: string | undefined;
  /** Paint for the edge. */
  @themed declare stroke: string | undefined;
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
  /** What counts as inside where an outline crosses itself. */
  @themed declare fillRule: 'nonzero' | 'evenodd';
  /** From 0 to 1, for the element and its children as a whole. */
  @themed declare opacity: number;
  /** A CSS blend mode, for mixing it with what lies under it. */
  @themed declare blend: Blend;
  /** Offsets, blur and colour, as in CSS `text-shadow`. */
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
  /** A multiple of the font size, a length in px such as `20px`, or `normal`. */
  @themed declare lineHeight: number | string;
  /** Extra room after each letter, in px. */
  @themed declare letterSpacing: number;

  /** The CSS cursor over it. */
  @themed declare cursor: string;
  /** Which parts take the pointer; `auto` means the painted ones. */
  @themed declare pointerEvents: PointerEvents;
  /** How far from it the pointer still hits, in screen px at any zoom. */
  @themed declare hitTolerance: number;

  // These take effect once `nc-elements/controls` is loaded.

  /** Its share of the spare room in a row or column. */
  @attribute(amount, 0) declare grow: number;
  /** How readily it gives up room in a row or column. */
  @attribute(amount, 1) declare shrink: number;
  /** The least width that a layout gives it, in px or as a percentage. */
  @attribute(extent) declare minWidth: Extent | undefined;
  /** The greatest width that a layout gives it, in px or as a percentage. */
  @attribute(extent) declare maxWidth: Extent | undefined;
  /** The least height that a layout gives it, in px or as a percentage. */
  @attribute(extent) declare minHeight: Extent | undefined;
  /** The greatest height that a layout gives it, in px or as a percentage. */
  @attribute(extent) declare maxHeight: Extent | undefined;
  /** Overrides its layout's `align`. */
  @attribute(alignment) declare alignSelf: 'start' | 'center' | 'end' | 'stretch' | undefined;
  /** The grid column that it starts in, from 1; 0 takes the next free one. */
  @attribute(count, 0) declare column: number;
  /** The grid row that it starts in, from 1; 0 takes the next free one. */
  @attribute(count, 0) declare row: number;
  /** How many grid columns it covers. */
  @attribute(count, 1) declare columnSpan: number;
  /** How many grid rows it covers. */
  @attribute(count, 1) declare rowSpan: number;
  /** Pins it to `top-left`, `top`, `center`, `bottom-right` and so on of its parent's box. */
  @attribute(text, undefined, leavesFlow) declare anchor: string | undefined;
  /** Room between it and the edges that it is pinned to, in px. */
  @attribute(length, 0) declare anchorMargin: number;
  /** The box that it is pinned to. A parent with no box of its own stands for the canvas. */
  @attribute(keyword('parent', 'canvas'), 'parent') declare anchorTo: 'parent' | 'canvas';
  /** Text to show on hover and focus, or a function that gives it. */
  @attribute(tooltip) declare tooltip: string | ((event: Event) => string) | undefined;

  // These take effect once `nc-elements/motion` is loaded.

  /** Lets the user move it: freely when bare, or along `x` or `y`. */
  @attribute(flagOrText, false) declare drag: boolean | 'x' | 'y';
  /** What a drag keeps its box inside: `parent`, `canvas`, or `x y width height` in px. */
  @attribute(anyText) declare dragBounds: string | undefined;
  /** The grid that a drag keeps its `x` and `y` on, in px. */
  @attribute(size, 0) declare dragSnap: number;
  /** From 0 to 1: the share of its way to the pointer that is left after each 1/60 s. */
  @attribute(amount, 0) declare dragFriction: number;
  /** Makes it a drop target: for anything when bare, or for what matches a selector. */
  @attribute(flagOrText, false) declare droppable: boolean | string;
  /** The least `x` that it is drawn at, in px. */
  @attribute(length) declare minX: number | undefined;
  /** The greatest `x` that it is drawn at, in px. */
  @attribute(length) declare maxX: number | undefined;
  /** The least `y` that it is drawn at, in px. */
  @attribute(length) declare minY: number | undefined;
  /** The greatest `y` that it is drawn at, in px. */
  @attribute(length) declare maxY: number | undefined;
  /** The name of an `<nc-layer>` to be drawn in. It still follows its own parent. */
  @attribute(text) declare layer: string | undefined;

  /** If it is defined, the canvas's clock calls it in each step with the seconds that have passed. */
  update?(dt: number): void;

  static {
    // Declared as a method, so that subclasses can define it as one.
    attribute(callback)(this.prototype, 'update');
  }
}
