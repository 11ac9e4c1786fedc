import { box, type Size } from '../math/box.ts';
import { matrix } from '../math/matrix.ts';
import type { Part } from '../primitives/primitives.ts';
import { quote } from '../values/messages.ts';
import { BaseRenderer } from './base-renderer.ts';

/** As much of a frame as a renderer needs that draws on no canvas. */
export interface StringFrame {
  readonly canvas: Size;
  readonly pixelated?: boolean;
}

/** A renderer whose picture is a string. It needs no DOM. */
export abstract class StringRenderer extends BaseRenderer {
  /** Starts a new, empty picture. */
  abstract beginFrame(frame: StringFrame): void;

  /** The picture of the last frame. */
  abstract override toString(): string;

  /** Draws a whole picture of a size in px, and returns it. */
  render(parts: Iterable<Part>, size: Size): string {
    const { width, height } = size;
    if (!(width > 0 && height > 0 && width * height < Infinity)) {
      throw new RangeError(`cannot draw a picture of ${quote(width)} by ${quote(height)} px`);
    }
    this.beginFrame({ canvas: size });
    for (const part of parts) {
      if (part.kind === 'batch') part.render(this, matrix(), 1, [box(0, 0, width, height)]);
      else this.draw(part, matrix(), 1);
    }
    return this.toString();
  }
}
