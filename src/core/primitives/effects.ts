import type { Outline } from '../geometry/outline.ts';
import type { Blend } from '../values/style.ts';

/** A Gaussian blur is invisible beyond this many deviations. */
export const BLUR_REACH = 3;

export interface Clip {
  readonly outline: Outline;
  readonly rule: CanvasFillRule;
}

export interface Shadow {
  readonly x: number;
  readonly y: number;
  /** The standard deviation of the blur, which is half of a CSS shadow's blur radius. */
  readonly deviation: number;
  readonly color: string;
}

/** A shadow that an outline casts, as in CSS `box-shadow`. */
export interface BoxShadow extends Shadow {
  readonly spread: number;
  readonly inset: boolean;
}

export type Filter =
  | { readonly type: 'blur'; readonly deviation: number }
  | { readonly type: 'drop-shadow'; readonly shadow: Shadow }
  /** A function that changes only colours, as CSS text. */
  | { readonly type: 'color'; readonly css: string };

export type MaskMode = 'alpha' | 'luminance';

/** What is done to an element and its children as a whole, in the order of these fields. */
export interface Effects {
  readonly filters: readonly Filter[];
  /** The first shadow, which lies on top. */
  readonly shadow: Shadow | null;
  /** The others of a list, from the top down. Each is cast by the content alone. */
  readonly moreShadows?: readonly Shadow[];
  /** Not for renderers, which get these as primitives: see `withBoxShadows`. */
  readonly boxShadows?: readonly BoxShadow[];
  readonly opacity: number;
  readonly blend: Blend;
  /** How far the filters and the shadow carry a pixel, in the element's space. */
  readonly reach: number;
  /** The layer ends with one or more masks. Only a renderer that has `masks` gets this. */
  readonly masked?: boolean;
  /** The layer is not shown. It masks what the layer around it, which has the same bounds, holds so far. */
  readonly mask?: MaskMode;
}
