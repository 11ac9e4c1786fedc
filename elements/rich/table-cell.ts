import { drawShapes } from '../../src/controls/components/shapes.ts';
import { flex } from '../../src/controls/layout/flex.ts';
import {
  type Arrangement,
  type Arranger,
  type Item,
  type Place,
  PLAIN_ITEM,
} from '../../src/controls/layout/item.ts';
import { ARRANGED, ARRANGER } from '../../src/controls/layout/protocols.ts';
import {
  boxOfRect,
  create,
  type DrawContext,
  type Drawing,
  extent,
  type Extent,
  keyword,
  layOutText,
  LINE_BREAK,
  NODE,
  pathPrimitive,
  placeText,
  type Presence,
  radii,
  readTextContent,
  rectOutline,
  type Style,
} from '../../src/core/extension.ts';
import { HEADER_FONT } from '../../src/rich/table/sheet.ts';
import { attribute, themed } from '../base/attribute.ts';
import { NcElement } from '../base/element.ts';
import type { Sides } from '../controls/layout/base.ts';
import { GAP } from '../controls/skins/common.ts';
import { cellBorders, plate } from './look.ts';
import type { NcTableRow } from './table-row.ts';
import type { NcTable } from './table.ts';

/** A line can end after a space, and after any Chinese or Japanese character. */
const BREAKS = /(?<=[\s\u2e80-\u9fff])/g;

/**
 * One cell of an `<nc-table-row>`. It lays its elements out in a row, and its own text after them.
 * `column-span` and `row-span` make it larger. A `stroke` of its own is its border.
 *
 * @tag nc-table-cell
 */
export class NcTableCell extends NcElement {
  /** The width that it asks of its column, in px. Unset, that of its content. */
  @attribute(extent) declare width: Extent | undefined;
  /** Room inside its edges, in px, in the order of CSS `padding`. Unset, the table's `cell-padding`. */
  @attribute(radii) declare padding: Sides | undefined;
  /** Where its content lies, from side to side. */
  @attribute(keyword('start', 'center', 'end'), 'start') declare align: 'start' | 'center' | 'end';
  /** Paint behind its content. */
  @themed declare background: string;

  readonly #control = create('div');
  #places: Place[] = [];

  get [ARRANGER](): Arranger {
    const padding = this.padding ?? this.#table?.cellPadding;
    const row = flex({ direction: 'row', gap: GAP, align: 'center', justify: this.align });
    const content = readTextContent(this);
    const style = { ...this[NODE].style, ...this.#font };
    const text: Item = {
      style: PLAIN_ITEM,
      scrolls: false,
      contentWidth: (sizing) =>
        Math.ceil(
          layOutText(sizing === 'min' ? content.replace(BREAKS, LINE_BREAK) : content, style, {})
            .width,
        ),
      contentHeight: (width) => layOutText(content, style, { width }).height,
    };
    const all = (items: Item[]): Item[] => (content.trim() ? [...items, text] : items);
    return {
      padding,
      contentWidth: (items, sizing) => row.contentWidth(all(items), sizing),
      arrange: (items, room) => row.arrange(all(items), room),
    };
  }

  /** Its text was the last to be placed. */
  [ARRANGED]({ places }: Arrangement): void {
    this.#places = places;
    this.requestUpdate();
  }

  protected override get presence(): Presence {
    return 'box';
  }

  protected override createControl(): HTMLElement {
    return this.#control;
  }

  protected override draw(context: DrawContext): Drawing {
    const { width = 0, height = 0 } = this.boxSize;
    const { style } = context;
    const outline = rectOutline(0, 0, width, height);
    const border = this.#hasOwnStroke ? context.stroke(style.stroke, boxOfRect(outline)) : null;
    const shapes = [
      plate(outline, style.background === 'none' ? '#0000' : style.background),
      ...cellBorders(outline, (!border && this.#table?.borders) || 'none', style),
    ];
    const { primitives } = drawShapes(shapes, outline, context);
    if (border) {
      const inset = Math.min(border.width, width, height);
      const inside = rectOutline(inset / 2, inset / 2, width - inset, height - inset);
      primitives.push(pathPrimitive(inside, null, { ...border, width: inset }));
    }
    const [content, place] = [readTextContent(this), this.#places.at(-1)];
    if (place && content.trim()) {
      const block = context.text(content, { width: place.width, font: this.#font });
      const frame = { ...place, y: Math.round(place.y) };
      primitives.push(
        ...placeText(
          block,
          frame,
          this.align,
          context.fill(style.fill || style.text, boxOfRect(place)),
        ),
      );
    }
    Object.assign(this.#control, {
      role: this.#section === 'header' ? 'columnheader' : 'cell',
      ariaColSpan: this.columnSpan > 1 ? this.columnSpan : null,
      ariaRowSpan: this.rowSpan > 1 ? this.rowSpan : null,
    });
    // A row's `max-height` can leave it less room than it asked for.
    const clips = this.#places.some((at) => at.y < 0 || at.y + at.height > height);
    return { outline, primitives, clips };
  }

  /** A stroke that it only inherits is meant for the shapes in it. */
  get #hasOwnStroke(): boolean {
    const { attributes, style, parent } = this[NODE];
    return !!attributes?.stroke || style.stroke !== parent?.style.stroke;
  }

  get #section(): string {
    return (this[NODE].parent?.element as NcTableRow | undefined)?.section ?? 'body';
  }

  get #table(): Partial<NcTable> | undefined {
    return this[NODE].parent?.parent?.element;
  }

  get #font(): Partial<Style> {
    const { fontWeight } = this[NODE].style;
    return this.#section === 'body' || fontWeight !== 400 ? {} : HEADER_FONT;
  }
}
