import {
  alignFraction,
  type Batch,
  box,
  boxOfRect,
  cssTypes,
  type DrawContext,
  type Drawing,
  extent,
  type Extent,
  fillContains,
  include,
  invisibleArea,
  keyword,
  NODE,
  outlineBounds,
  type Presence,
  type Primitive,
  readTextContent,
  rectOutline,
  scaleRangeOf,
  type TextAlign,
} from '../../../src/core/extension.ts';
import { type Asset, hold } from '../../../src/game/assets/cache.ts';
import { showPicture } from '../../../src/game/atlas/picture.ts';
import { tintOf } from '../../../src/game/atlas/tint.ts';
import { type BitmapFont, loadBitmapFont } from '../../../src/game/font/font.ts';
import { setParagraph } from '../../../src/game/font/set-text.ts';
import { side } from '../../../src/game/values.ts';
import { attribute } from '../../base/attribute.ts';
import { NcLoading } from './loading.ts';

/**
 * Draws its text content in a BMFont font. Newlines are kept, and other white space collapses.
 *
 * @tag nc-bitmap-text
 */
export class NcBitmapText extends NcLoading<BitmapFont> {
  /** The font's size, in px. Unset, it is the size that the font was made at. */
  @attribute(side) declare size: number | undefined;
  /** Wraps lines at spaces to this width, in px, and makes `x` the left edge. */
  @attribute(extent) declare width: Extent | undefined;
  /** Where lines lie within `width`; without one, which part of them lies at `x`. */
  @attribute(keyword('start', 'end', 'left', 'center', 'right'), 'start') declare align: TextAlign;
  /** Which part of the text lies at `y`; `alphabetic` is the first line's baseline. */
  @attribute(keyword('top', 'middle', 'alphabetic', 'bottom'), 'top')
  declare baseline: 'top' | 'middle' | 'alphabetic' | 'bottom';
  /** A colour that the glyphs' pixels are multiplied by. */
  @attribute(cssTypes.color) declare tint: string | undefined;

  protected override get presence(): Presence {
    return 'text';
  }

  /** @internal */
  protected request(): Asset<BitmapFont> | undefined {
    return this.src ? hold(loadBitmapFont, this.src) : undefined;
  }

  /** @internal */
  protected show(font: BitmapFont | undefined, context: DrawContext): Drawing | undefined {
    if (!font) return;
    const scale = (this.size ?? font.size) / font.size;
    const { width } = this.boxSize;
    const lines = readTextContent(this)
      .trim()
      .split(/[\n\u2028]/)
      .map((line) => line.trim().replace(/[ \t]+/g, ' '))
      .flatMap((line) =>
        setParagraph(font, line, (width ?? Infinity) / scale, context.style.letterSpacing / scale),
      );
    const widest = lines.reduce((most, line) => Math.max(most, line.width * scale), 0);
    const height = lines.length * font.lineHeight * scale;
    const share = alignFraction(this.align, 'ltr');
    const above = { top: 0, middle: height / 2, alphabetic: font.base * scale, bottom: height };
    const outline = rectOutline(
      width === undefined ? 0 - widest * share : 0,
      0 - above[this[NODE].assignedSize ? 'top' : this.baseline],
      width ?? widest,
      height,
    );

    const look = { tint: tintOf(this[NODE], this.tint, context) };
    const glyphs = lines.flatMap((line, row) => {
      // On whole pixels, or centred text would blur.
      const left = Math.round(outline.x + (outline.width - line.width * scale) * share);
      const top = Math.round(outline.y + row * font.lineHeight * scale);
      return line.glyphs.flatMap(([glyph, pen]) => {
        const { rect } = glyph;
        const [x, y] = [left + (pen + rect.x) * scale, top + rect.y * scale];
        const placed = { x, y, width: rect.width * scale, height: rect.height * scale };
        return rect.width && rect.height ? { glyph, placed } : [];
      });
    });
    const picturesAt = (zoom: number): Primitive[] =>
      glyphs.map(({ glyph, placed }) => showPicture(glyph.pictureAt(zoom * scale), placed, look));
    // The gaps between letters take the pointer too.
    const hitArea = invisibleArea(outlineBounds(outline), (point) =>
      fillContains(outline, 'nonzero', point),
    );
    if (!font.scalable) return { outline, primitives: [...picturesAt(1), hitArea] };
    const sharp: Batch = {
      kind: 'batch',
      bounds: glyphs.reduce((all, { placed }) => include(all, boxOfRect(placed)), box()),
      render(renderer, toDevice, opacity) {
        for (const picture of picturesAt(scaleRangeOf(toDevice)[1]))
          renderer.draw(picture, toDevice, opacity);
      },
    };
    return { outline, primitives: glyphs.length ? [sharp, hitArea] : [hitArea] };
  }
}
