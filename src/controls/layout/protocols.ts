import {
  type Protocols,
  protocolsOf,
  type Rect,
  type SceneNode,
  type Size,
} from '../../core/extension.ts';
import type { Border } from './border.ts';
import type { Arrangement, Arranger } from './item.ts';

/** How an element lays out its children. */
export const ARRANGER: unique symbol = Symbol.for('nc-elements.arranger');
/** The border of a layout. */
export const BORDER: unique symbol = Symbol.for('nc-elements.border');
/** Is called once an element's children have their places. */
export const ARRANGED: unique symbol = Symbol.for('nc-elements.arranged');
/** Is called on a changed element after layout. */
export const AFTER_LAYOUT: unique symbol = Symbol.for('nc-elements.after-layout');
/** Places an element that floats over the scene. */
export const FLOAT: unique symbol = Symbol.for('nc-elements.float');
/** The least width that an element can be squeezed to, where its `SIZING` does not say enough. */
export const LEAST_WIDTH: unique symbol = Symbol.for('nc-elements.least-width');
/** Says which children a layout places, if not all. */
export const PLACES: unique symbol = Symbol.for('nc-elements.places');

/** What an element can declare to layout, beside the core's `SIZING` and `BEFORE_LAYOUT`. */
export interface LayoutProtocols extends Protocols {
  readonly [ARRANGER]?: Arranger;
  /** It takes room around the arranger's padding. */
  readonly [BORDER]?: Border;
  readonly [LEAST_WIDTH]?: number;
  [PLACES]?(child: SceneNode): boolean;
  /** The size is that of its content, with its padding. */
  [ARRANGED]?(content: Arrangement): void;
  /** Returns whether it has changed the scene, which is then laid out again. */
  [AFTER_LAYOUT]?(): boolean | void;
  /** `sizeIn` gives the size that it would take in some room. */
  [FLOAT]?(sizeIn: (room: Size, leastWidth?: number) => Size): FloatPlace;
}

/** Where a floating element goes, in the scene's space enlarged by `scale`. */
export interface FloatPlace extends Rect {
  readonly scale?: number;
}

export const layoutProtocolsOf = (node: SceneNode): LayoutProtocols =>
  protocolsOf<LayoutProtocols>(node);
