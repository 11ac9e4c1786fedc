import type { Outline } from '../geometry/outline.ts';
import type { Size } from '../math/box.ts';
import type { Style } from '../values/style.ts';
import type { DrawContext } from './drawing.ts';
import type { SceneNode } from './node.ts';

// A protocol is a symbol under which an element declares something that it can do. No attribute or
// member of a user's element can clash with one. These are the ones that several families share.

/** How a layout treats an element. */
export const SIZING: unique symbol = Symbol.for('nc-elements.sizing');
/** Which of an element's properties give its size. */
export const DIMENSIONS: unique symbol = Symbol.for('nc-elements.dimensions');
/** Gives an element's outline, and changes nothing. */
export const MEASURE: unique symbol = Symbol.for('nc-elements.measure');
/** Where an element's first line of text stands. */
export const BASELINE: unique symbol = Symbol.for('nc-elements.baseline');
/** The width of an element's longest word. */
export const MIN_CONTENT: unique symbol = Symbol.for('nc-elements.min-content');
/** Reads a shared attribute whose name a subclass may have taken for a property of its own. */
export const SHARED_TEXT: unique symbol = Symbol.for('nc-elements.shared-text');
/** Is called on a changed element before it is laid out. */
export const BEFORE_LAYOUT: unique symbol = Symbol.for('nc-elements.before-layout');
/** Changes what one of an element's children inherits from it. */
export const CHILD_STYLE: unique symbol = Symbol.for('nc-elements.child-style');
/** An element's real box scrolls. */
export const SCROLLS: unique symbol = Symbol.for('nc-elements.scrolls');
/** An element's own space counts as the scene's, as a camera's does. */
export const SCENE_SPACE: unique symbol = Symbol.for('nc-elements.scene-space');
/** An element has its own use for a press. */
export const TAKES_POINTER: unique symbol = Symbol.for('nc-elements.takes-pointer');
/** CSS transforms treat an element as a box of HTML, and not as a shape of SVG. */
export const PIVOTS_AT_CENTER: unique symbol = Symbol.for('nc-elements.pivots-at-center');
/** An element's real box is meant to be seen. */
export const SHOWS_HTML: unique symbol = Symbol.for('nc-elements.shows-html');
/** How much of a shape's edge is drawn. */
export const DRAWN_SHARE: unique symbol = Symbol.for('nc-elements.drawn-share');
/** An element is an aid to editing or debugging, and no part of a document. */
export const OVERLAY: unique symbol = Symbol.for('nc-elements.overlay');
/** An element fills whatever is in view. */
export const BACKDROP: unique symbol = Symbol.for('nc-elements.backdrop');
/** Gives the attributes that `toHTML()` writes. */
export const LIVE_ATTRIBUTES: unique symbol = Symbol.for('nc-elements.live-attributes');
/** `toHTML()` leaves an element out. */
export const UNSAVED: unique symbol = Symbol.for('nc-elements.unsaved');
/** `toHTML()` writes an element as the author has it. */
export const VERBATIM: unique symbol = Symbol.for('nc-elements.verbatim');

/**
 * - `fixed`: it has only the size that it draws, as a circle has.
 * - `resizable`: it draws at the size in its `boxSize`.
 * - `compressible`: the same, and it can be narrower than it would like, as text can.
 * - `none`: it works out its own place, as a camera does, so layouts leave it alone.
 */
export type SizingMode = 'fixed' | 'resizable' | 'compressible' | 'none';
export type Dimension = 'width' | 'height' | 'radius' | 'radiusX' | 'radiusY';
export type SharedName = 'basis' | 'margin' | 'aspectRatio';

export interface Protocols {
  readonly [SIZING]?: SizingMode;
  readonly [DIMENSIONS]?: readonly Dimension[];
  /** It has to agree with `draw`, so a subclass that overrides that has to declare it again. */
  [MEASURE]?(context: DrawContext): Outline | undefined;
  /** In px from its top, when it has this size. */
  [BASELINE]?(size: Size): number | undefined;
  /** It is what `min-content` comes to. Without this, that is the element's whole width. */
  [MIN_CONTENT]?(): number;
  /** Gives `undefined` if it is not set, or is not the kit's. */
  [SHARED_TEXT]?(name: SharedName): string | undefined;
  /** It can show and hide its children here. */
  [BEFORE_LAYOUT]?(): void;
  /** Mark the child with `STYLE` when the answer changes. */
  [CHILD_STYLE]?(child: SceneNode): Partial<Style> | undefined;
  /** The browser then moves the boxes inside it, and a layout can make it smaller than its content. */
  readonly [SCROLLS]?: boolean;
  /** `toLocal`, `toScene` and the `sceneX` of events count from it, for all inside it. */
  readonly [SCENE_SPACE]?: boolean;
  /** No drag or pan starts on it. */
  readonly [TAKES_POINTER]?: boolean;
  /** They turn about its centre, and their percentages are of its own box. */
  readonly [PIVOTS_AT_CENTER]?: boolean;
  /** So it keeps any background that CSS gives it. */
  readonly [SHOWS_HTML]?: boolean;
  /** From 0 to 1. */
  readonly [DRAWN_SHARE]?: number;
  /** An export of what holds it leaves it out. */
  readonly [OVERLAY]?: boolean;
  /** So it adds nothing to the size of an export. */
  readonly [BACKDROP]?: boolean;
  /** They would give another element its current values. */
  [LIVE_ATTRIBUTES]?(): Map<string, string>;
  /** It leaves out all inside it too. */
  readonly [UNSAVED]?: boolean;
  /** So is all inside it. */
  readonly [VERBATIM]?: boolean;
}

const NONE = {};

/**
 * What a node's element declares, of the core's protocols or of some others. A part declares nothing.
 *
 * @example
 * if (protocolsOf(node)[SCROLLS]) event.stopPropagation();
 */
export function protocolsOf<P extends object = Protocols>(node: SceneNode): Partial<P> {
  return node.isPart ? NONE : (node.element as object);
}
