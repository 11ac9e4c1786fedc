import {
  countBetween,
  extent,
  type Extent,
  type Outline,
  type PathOutline,
  rectOutline,
  stretchOutline,
} from '../../src/core/extension.ts';
import { attribute } from '../base/attribute.ts';
import { NcShape } from '../base/shape.ts';

const MAX_CORNERS = 1000;

/** A number of sides or spikes. */
export const corners = countBetween(3, MAX_CORNERS);

/** The base of shapes that fill a box whose top-left is at `x`, `y`. */
export abstract class NcBoxShape extends NcShape {
  /** Width, in px or as a percentage. */
  @attribute(extent, 80) declare width: Extent;
  /** Height, in px or as a percentage. */
  @attribute(extent, 80) declare height: Extent;

  /** Its geometry at any size and place. It is stretched to the box, which has this width. */
  protected abstract figure(width: number): PathOutline;

  protected outline(): Outline {
    const { width = 0, height = 0 } = this.boxSize;
    if (!width || !height) return rectOutline(0, 0, width, height);
    return stretchOutline(this.figure(width), { width, height });
  }
}
