import { SHARED_TEXT, type SharedName } from '../../src/core/scene/protocols.ts';
import {
  amount,
  count,
  crossAlignment,
  extent,
  type Extent,
  flag,
  keyword,
  length,
  orKeyword,
  size,
  text,
  type ValueType,
} from '../../src/core/values/values.ts';
import { attribute, type AttributeOptions } from './attribute.ts';
import { NcAttributes } from './attributes.ts';
import { deferredText, unlessReplaced } from './deferred.ts';
import { type FamilyName, requireFamily } from './families.ts';

/** Options for an attribute that does nothing until a family is loaded. */
function needs(family: FamilyName, name: string): AttributeOptions<NcAttributes> {
  return { changed: (element) => requireFamily(family, element, `has ${name}`) };
}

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

const vectorEffect = keyword('none', 'non-scaling-stroke', 'non-scaling-size');

const widthLimit = orKeyword(extent, 'min-content', 'max-content');

/** An attribute that is on when it is bare, and can say more. */
const flagOrText: ValueType<boolean | string> = {
  ...text,
  parse: (value) => flag.parse(value) && (text.parse(value) || true),
  format: (value) => (value === true ? '' : String(value)),
};

/** Changing this takes the element in or out of layout, so the parent is laid out again. */
const anchoring: AttributeOptions<NcAttributes> = {
  ...needs('controls', 'anchor'),
  invalidates: ['geometry', 'paint'],
};

/**
 * The attributes that families give a meaning to, on any element. They are declared here because an
 * element's observed attributes are fixed when its tag is defined, and a family can load later.
 */
export abstract class NcSharedAttributes extends NcAttributes {
  // These take effect once `nc-elements/controls` is loaded.

  /** Its share of the spare room in a row or column. */
  @attribute(amount, 0, needs('controls', 'grow')) declare grow: number;
  /** How readily it gives up room in a row or column. */
  @attribute(amount, 1, needs('controls', 'shrink')) declare shrink: number;
  /** Its size along a row or column before it grows or shrinks, in px or as a percentage. */
  @attribute(extent, undefined, needs('controls', 'basis')) declare basis: Extent | undefined;
  /** Room around it in a layout, as CSS `margin`: lengths, percentages and `auto`. */
  @attribute(deferredText, undefined, needs('controls', 'margin')) declare margin:
    string | undefined;
  /** Its width over its height, such as `16 / 9`. It gives the side that is not set. */
  @attribute(deferredText, undefined, needs('controls', 'aspect-ratio')) declare aspectRatio:
    string | undefined;
  /** The least width that a layout gives it: px, a percentage, `min-content` or `max-content`. */
  @attribute(widthLimit, undefined, needs('controls', 'min-width')) declare minWidth:
    Extent | 'min-content' | 'max-content' | undefined;
  /** The greatest width that a layout gives it: px, a percentage, `min-content` or `max-content`. */
  @attribute(widthLimit, undefined, needs('controls', 'max-width')) declare maxWidth:
    Extent | 'min-content' | 'max-content' | undefined;
  /** The least height that a layout gives it, in px or as a percentage. */
  @attribute(extent, undefined, needs('controls', 'min-height')) declare minHeight:
    Extent | undefined;
  /** The greatest height that a layout gives it, in px or as a percentage. */
  @attribute(extent, undefined, needs('controls', 'max-height')) declare maxHeight:
    Extent | undefined;
  /** Overrides its layout's `align`. */
  @attribute(crossAlignment, undefined, needs('controls', 'align-self')) declare alignSelf:
    'start' | 'center' | 'end' | 'stretch' | 'baseline' | undefined;
  /** The grid column that it starts in, from 1; 0 takes the next free one. */
  @attribute(count, 0, needs('controls', 'column')) declare column: number;
  /** The grid row that it starts in, from 1; 0 takes the next free one. */
  @attribute(count, 0, needs('controls', 'row')) declare row: number;
  /** How many grid columns it covers. */
  @attribute(count, 1, needs('controls', 'column-span')) declare columnSpan: number;
  /** How many grid rows it covers. */
  @attribute(count, 1, needs('controls', 'row-span')) declare rowSpan: number;
  /** Pins it to `top-left`, `top`, `center`, `bottom-right` and so on of its parent's box. */
  @attribute(text, undefined, anchoring) declare anchor: string | undefined;
  /** Room between it and the edges that it is pinned to, in px. */
  @attribute(length, 0, needs('controls', 'anchor-margin')) declare anchorMargin: number;
  /** The box that it is pinned to. A parent with no box of its own stands for the canvas. */
  @attribute(keyword('parent', 'canvas'), 'parent', needs('controls', 'anchor-to'))
  declare anchorTo: 'parent' | 'canvas';
  /** Text to show on hover and focus, or a function that gives it. */
  @attribute(tooltip, undefined, needs('controls', 'tooltip')) declare tooltip:
    string | ((event: Event) => string) | undefined;

  // These take effect once `nc-elements/motion` is loaded.

  /** Lets the user move it: freely when bare, or along `x` or `y`. */
  @attribute(flagOrText, false, needs('motion', 'drag')) declare drag: boolean | 'x' | 'y';
  /** What a drag keeps its box inside: `parent`, `canvas`, or `x y width height` in px. */
  @attribute(anyText, undefined, needs('motion', 'drag-bounds')) declare dragBounds:
    string | undefined;
  /** The grid that a drag keeps its `x` and `y` on, in px. */
  @attribute(size, 0, needs('motion', 'drag-snap')) declare dragSnap: number;
  /** From 0 to 1: the share of its way to the pointer that is left after each 1/60 s. */
  @attribute(amount, 0, needs('motion', 'drag-friction')) declare dragFriction: number;
  /** A drag that is held at the edge of the view pans the camera, or else scrolls. On a transformer, it is for all its drags. */
  @attribute(flag, false, needs('motion', 'drag-scroll')) declare dragScroll: boolean;
  /** A transformer keeps its proportions. On a transformer, it is for all its children. */
  @attribute(flag, false, needs('motion', 'keep-ratio')) declare keepRatio: boolean;
  /** Makes it a drop target: for anything when bare, or for what matches a selector. */
  @attribute(flagOrText, false, needs('motion', 'droppable')) declare droppable: boolean | string;
  /** The least `x` that it is drawn at, in px. */
  @attribute(length, undefined, needs('motion', 'min-x')) declare minX: number | undefined;
  /** The greatest `x` that it is drawn at, in px. */
  @attribute(length, undefined, needs('motion', 'max-x')) declare maxX: number | undefined;
  /** The least `y` that it is drawn at, in px. */
  @attribute(length, undefined, needs('motion', 'min-y')) declare minY: number | undefined;
  /** The greatest `y` that it is drawn at, in px. */
  @attribute(length, undefined, needs('motion', 'max-y')) declare maxY: number | undefined;
  /** The name of an `<nc-layer>` to be drawn in. It still follows its own parent. */
  @attribute(text, undefined, needs('motion', 'layer')) declare layer: string | undefined;
  /** Keeps its stroke, or all of it, the same size on screen however it is zoomed. */
  @attribute(vectorEffect, 'none', needs('motion', 'vector-effect')) declare vectorEffect:
    'none' | 'non-scaling-stroke' | 'non-scaling-size';

  /** If it is defined, the canvas's clock calls it in each step with the seconds that have passed. */
  update?(dt: number): void;

  [SHARED_TEXT](name: SharedName): string | undefined {
    return unlessReplaced(this, NcSharedAttributes.prototype, name);
  }

  static {
    // Declared as a method, so that subclasses can define it as one.
    attribute(callback, undefined, needs('motion', 'update'))(this.prototype, 'update');
  }
}
