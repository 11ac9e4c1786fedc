import {
  alignFraction,
  bendText,
  boxOfRect,
  boxOutline,
  type DrawContext,
  type Drawing,
  EMPTY_BOX,
  type Extent,
  keyword,
  length,
  LINE_BREAK,
  parsePathData,
  PathMeasure,
  placeText,
  type Presence,
  readTextContent,
  resolveExtent,
  restrict,
  text,
  type TextAlign,
  type ValueType,
} from '../../src/core/extension.ts';
import { attribute } from '../base/attribute.ts';
import { NcElement } from '../base/element.ts';

const pathData = restrict(text, 'SVG path data', (data) => !!parsePathData(data));
const offset: ValueType<Extent> = {
  expected: 'a length or a percentage',
  parse: (value) =>
    length.parse(value) ?? (/^-?\d*\.?\d+%$/.exec(text.parse(value)!)?.[0] as Extent),
};

/**
 * Draws its text content along a path, which itself is not drawn.
 *
 * @tag nc-text-path
 */
export class NcTextPath extends NcElement {
  /** SVG path data, in px from `x`, `y`. Text goes round and round a path that ends in `Z`. */
  @attribute(pathData, '') declare d: string;
  /** How far along the path the text is, in px or as a percentage. */
  @attribute(offset, 0) declare startOffset: Extent;
  /** Which part of the text lies at `start-offset`. */
  @attribute(keyword('start', 'end', 'left', 'center', 'right'), 'start') declare align: TextAlign;
  /** Which part of the letters lies on the path. */
  @attribute(keyword('top', 'middle', 'alphabetic', 'bottom'), 'alphabetic')
  declare baseline: 'top' | 'middle' | 'alphabetic' | 'bottom';

  #measured: [data: string, path: PathMeasure] | undefined;

  protected override get presence(): Presence {
    return 'text';
  }

  protected override draw(context: DrawContext): Drawing {
    const { d, startOffset } = this;
    if (this.#measured?.[0] !== d) this.#measured = [d, new PathMeasure(parsePathData(d))];
    const path = this.#measured[1];
    const block = context.text(readTextContent(this).replaceAll(LINE_BREAK, ' '));
    const { width, height, ascent, direction } = block;
    const x =
      resolveExtent(startOffset, path.length)! - width * alignFraction(this.align, direction);
    const y = -{ top: 0, middle: height / 2, alphabetic: ascent, bottom: height }[this.baseline];
    const frame = { x, y, width, height };
    const bounds = boxOfRect(frame);
    const { fill, stroke, text } = context.style;
    const paints = [context.fill(fill || text, bounds), context.stroke(stroke, bounds)] as const;
    const primitives = placeText(block, frame, 'left', ...paints).map((line) =>
      bendText(line, path, /z$/i.test(d)),
    );
    return { outline: boxOutline(primitives[0]?.bounds ?? EMPTY_BOX), primitives };
  }
}
