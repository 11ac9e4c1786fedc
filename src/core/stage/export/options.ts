import type { Rect } from '../../math/box.ts';
import type { SvgOptions } from '../../render/svg/svg-renderer.ts';

/** What goes into an exported picture. */
export interface ExportOptions {
  /**
   * The part to export, in a canvas's logical pixels, a camera's world, or the space of any other
   * element's parent. The default is a canvas's view, and all that any other element paints.
   */
  readonly region?: Rect;
  /** Px to add on each side of that. */
  readonly padding?: number;
  /** A CSS colour to lie behind everything. It replaces a canvas's own `background`. */
  readonly background?: string;
  /** Whether handles, focus rings, ports and the like are drawn. By default, only a canvas has them. */
  readonly overlays?: boolean;
  /** A selector for elements to leave out, with all inside them. */
  readonly omit?: string;
}

export interface ImageOptions extends ExportOptions {
  /** A MIME type. The default is `image/png`. */
  readonly type?: string;
  /** From 0 to 1, for lossy types. */
  readonly quality?: number;
  /** Image pixels for each px. The default is 1, and for a canvas as many as are on screen. */
  readonly scale?: number;
}

export interface SvgFileOptions extends ExportOptions, SvgOptions {
  /** The file's px for each of the scene's. The default is 1. */
  readonly scale?: number;
  /** Puts the web fonts that its text uses into the file. */
  readonly embedFonts?: boolean;
  /** Where to fetch a font that script made, and so has no `@font-face` rule to say. */
  readonly fontUrl?: (face: FontFace) => string | undefined;
}
