import { drawShapes, type Shape } from '../../src/controls/components/shapes.ts';
import type { Arranger } from '../../src/controls/layout/item.ts';
import { AFTER_LAYOUT, ARRANGER } from '../../src/controls/layout/protocols.ts';
import {
  clamp,
  count,
  createPart,
  type DrawContext,
  type Drawing,
  exactText,
  extent,
  type Extent,
  flag,
  GEOMETRY,
  keyword,
  listOf,
  MAX_TRACKS,
  NODE,
  PIVOTS_AT_CENTER,
  radii,
  rectOutline,
  restrict,
  SCROLLS,
  type Size,
  size,
  stageOf,
  type ValueType,
} from '../../src/core/extension.ts';
import { checkColumn, parseWidths, type TableColumn } from '../../src/rich/table/columns.ts';
import type { TableRows } from '../../src/rich/table/records.ts';
import { offsetToShow } from '../../src/rich/table/view.ts';
import { attribute } from '../base/attribute.ts';
import { live } from '../base/form-attributes.ts';
import { NcNative } from '../base/native.ts';
import { scrollers } from '../controls/base/scrollers.ts';
import { gaps, type Sides } from '../controls/layout/base.ts';
import { bordered } from '../controls/skins/common.ts';
import { jsonList, rowsFromJson, rowsToJson } from './json.ts';
import { type Borders, plate } from './look.ts';
import { readByCells, TABLE } from './table-row.ts';
import { DataGrid } from './table/data-grid.ts';
import { GridInput } from './table/grid-input.ts';
import { markupGrid } from './table/markup-grid.ts';

const MAX_ROWS = 100_000_000;

const columnObjects = jsonList(
  `up to ${MAX_TRACKS} columns, or widths such as "120 auto clamp(80, 1fr, 300)"`,
  checkColumn,
);
const columnList = restrict<readonly TableColumn[]>(
  {
    ...columnObjects,
    parse: (value) =>
      columnObjects.parse(
        typeof value === 'string' && !value.includes('[') ? parseWidths(value) : value,
      ),
  },
  columnObjects.expected,
  ({ length }) => length <= MAX_TRACKS,
);

const rowList: ValueType<TableRows> = {
  expected: `an array, or an object with length and at(), of up to ${MAX_ROWS} rows`,
  parse(value) {
    const rows = (typeof value === 'string' ? rowsFromJson(value) : value) as TableRows | null;
    const listed = typeof rows === 'object' && typeof rows?.at === 'function';
    return listed && count.parse(rows.length) === rows.length && rows.length <= MAX_ROWS
      ? rows
      : undefined;
  },
  format: (rows) => rowsToJson(Array.from({ length: rows.length }, (_, i) => rows.at(i))),
};

/**
 * A table of `<nc-table-row>` children, or a grid that scrolls through its `rows`, however many.
 *
 * @tag nc-table
 * @fires {Event} input - The user has changed which rows are selected.
 * @fires {Event} change - The same, just after `input`.
 * @fires {Event} scroll - It has scrolled.
 * @fires {CustomEvent<TableSort>} nc-sort - The user has sorted it.
 * @fires {CustomEvent<TableResize>} nc-columnresize - The user has resized a column.
 * @fires {CustomEvent<TableActivation>} nc-rowactivate - A row was double-clicked, or had Enter pressed on it.
 */
export class NcTable extends NcNative {
  /** Width, in px or as a percentage. Unset, it fits its columns. */
  @attribute(extent) declare width: Extent | undefined;
  /** Height, in px or as a percentage. Unset, it fits its rows, or ten of its `rows`. */
  @attribute(extent) declare height: Extent | undefined;
  /** Widths such as `120 auto clamp(80, 1fr, 300)`, or a list of columns, which the attribute has as JSON. */
  @attribute(columnList) declare columns: readonly TableColumn[] | undefined;
  /** Objects or arrays to show in place of its children. Only those in view are read. */
  @attribute(rowList, undefined, { changed: (table: NcTable) => table.refresh() })
  declare rows: TableRows | undefined;
  /** Room inside each cell, in px, in the order of CSS `padding`. */
  @attribute(radii, [8, 12], readByCells) declare cellPadding: Sides;
  /** Room between cells in markup, in px: one length, or one for rows and one for columns. */
  @attribute(gaps, 0) declare gap: number | readonly number[];
  /** Which lines are drawn: those between rows, those between columns too, or none. */
  @attribute(keyword('rows', 'all', 'none'), 'rows', readByCells) declare borders: Borders;
  /** The height of each of its `rows`, in px. Unset, it suits the font and the padding. */
  @attribute(size) declare rowHeight: number | undefined;
  /** How many of its `rows` the user can select. */
  @attribute(keyword('none', 'single', 'multiple'), 'none') declare selection:
    'none' | 'single' | 'multiple';
  /** The indices in `rows` of the selected rows, in rising order. Once it is drawn, other `rows` clear it. */
  @live(listOf(count)) declare selected: readonly number[];
  /** The key of the column by which its `rows` are sorted. */
  @attribute(exactText) declare sort: string | undefined;
  /** Which way they are sorted. */
  @attribute(keyword('ascending', 'descending'), 'ascending') declare sortDirection:
    'ascending' | 'descending';
  /** Its `rows` come in the order that `sort` names, so it leaves them as they are. */
  @attribute(flag, false) declare presorted: boolean;

  readonly #grid = new DataGrid(this);
  readonly #input = new GridInput(this, this.#grid);
  /** Over the rows, so that no cell covers it. */
  readonly #frame = createPart(this[NODE], (context) => this.#drawFrame(context));
  protected readonly control = this.#grid.scroller.element;

  get [PIVOTS_AT_CENTER](): boolean {
    return true;
  }

  constructor() {
    super();
    this.#frame.zIndex = 1;
    this.#showKind();
    this.control.addEventListener('scroll', () => {
      this.#follow();
      this.dispatchEvent(new Event('scroll'));
    });
    // It cannot be put in place while it is hidden, and showing it draws nothing anew.
    this.addEventListener('pointerover', () => this.rows && this.#grid.scroller.place());
  }

  /** How far its `rows` are scrolled down, in px. */
  override get scrollTop(): number {
    return this.#offset.y;
  }

  override set scrollTop(y: number) {
    this.#grid.scrollTo({ ...this.#offset, y });
  }

  /** How far its `rows` are scrolled to the right, in px; negative under `dir="rtl"`. */
  override get scrollLeft(): number {
    return this.#grid.rtl ? 0 - this.#offset.x : this.#offset.x;
  }

  override set scrollLeft(x: number) {
    this.#grid.scrollTo({ ...this.#offset, x: this.#grid.rtl ? -x : x });
  }

  /** @internal */
  readonly [TABLE] = true;

  get [SCROLLS](): boolean {
    return !!this.rows;
  }

  get [ARRANGER](): Arranger {
    return this.rows ? this.#grid.arranger : markupGrid(this.columns, this.gap);
  }

  /** Brings a row into view, by its place from the top, and makes it the one that the keys start from. */
  scrollToRow(position: number): void {
    stageOf(this)?.update();
    const grid = this.#grid;
    if (!grid.view) return;
    grid.goTo({
      ...grid.active,
      position: clamp(Math.trunc(position) || 0, 0, grid.view.count - 1),
    });
    grid.scrollTo(offsetToShow(grid.view, grid.active));
  }

  /** Reads its `rows` again, after they were changed in place. */
  refresh(): void {
    this.#grid.reload();
    this.#showKind();
  }

  /** What a copy gives: the selected rows as tab-separated text, or else the cell that has the focus. */
  toTSV(): string {
    const { sheet, active } = this.#grid;
    return sheet?.toTsv(active.position, active.column, this[NODE].style) ?? '';
  }

  override connectedCallback(): void {
    super.connectedCallback();
    scrollers.add(this.#follow);
    // A scroller that has left the page comes back at its start.
    this.#grid.scrollTo(this.#grid.scroller.offset);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    scrollers.delete(this.#follow);
  }

  /** @internal */
  readLive(): readonly number[] {
    return this.#grid.selected;
  }

  /** @internal */
  writeLive(indices: readonly number[] = []): void {
    this.#grid.selected = indices;
    this.requestUpdate();
  }

  /** @internal */
  serializeLive(): string | null {
    return this.selected.join(' ') || null;
  }

  /** @internal */
  attributeRead(_: string, indices: string | null): void {
    Object.assign(this, { selected: indices });
  }

  [AFTER_LAYOUT](): void {
    this.#frame.mark(GEOMETRY);
    if (this.rows) this.#grid.fit(this.#size);
  }

  /** @internal */
  describe(rows?: number, columns?: number, activeId?: string): void {
    const multiple = rows && this.selection === 'multiple' ? true : undefined;
    const values = {
      rowcount: rows,
      colcount: columns,
      activedescendant: activeId,
      multiselectable: multiple,
    };
    for (const [name, value] of Object.entries(values)) {
      const text = value?.toString() ?? null;
      if (text !== this.control.getAttribute(`aria-${name}`))
        this.setOnControl(`aria-${name}`, text);
    }
  }

  protected override get defaultCursor(): string {
    return this.#input.edge < 0 ? '' : 'col-resize';
  }

  protected override draw(context: DrawContext): Drawing {
    const { style } = context;
    const box = this.#size;
    const outline = rectOutline(0, 0, box.width, box.height, style.radius);
    const grid = this.#grid.view && this.#grid.draw(context, box);
    const { primitives } = drawShapes([plate(outline, style.surface)], box, context);
    return {
      outline,
      primitives: [...primitives, ...(grid?.primitives ?? [])],
      focus: grid?.focus,
      clips: true,
    };
  }

  get #size(): Size {
    const { width = 0, height = 0 } = this.boxSize;
    return { width, height };
  }

  get #offset(): { x: number; y: number } {
    stageOf(this)?.update();
    this.#follow();
    return this.#grid.scroller.offset;
  }

  #drawFrame(context: DrawContext): Drawing {
    const outline = bordered(0, 0, this.#size, context.style.radius);
    const shapes: Shape[] =
      this.borders === 'none' ? [] : [{ outline, stroke: context.style.border }];
    return { outline, ...drawShapes(shapes, this.#size, context) };
  }

  #showKind(): void {
    const { rows, control } = this;

    control.role = rows ? 'grid' : 'table';
    control.style.cssText = rows
      ? 'overflow:auto;overflow-anchor:none;scrollbar-width:none;color:transparent;forced-color-adjust:none'
      : '';
    this.#grid.scroller.content.hidden = !rows;
    this.setOnControl('tabindex', rows ? '0' : null);
    if (!rows) this.describe();
  }

  readonly #follow = (): boolean => {
    const moved = !!this.rows && this.#grid.scroller.follow();
    if (moved) this.requestUpdate();
    return moved;
  };
}
