import { drawShapes } from '../../../src/controls/components/shapes.ts';
import { Language } from '../../../src/controls/language.ts';
import { type Arranger, splitPadding, sum } from '../../../src/controls/layout/item.ts';
import {
  boxOfRect,
  clamp,
  type DrawContext,
  type Drawing,
  intersection,
  isEmpty,
  messageOf,
  NODE,
  type Point,
  rectOfBox,
  rectOutline,
  type Size,
} from '../../../src/core/extension.ts';
import { showStandIns } from '../../../src/rich/stand-ins.ts';
import { edgesOf, sizeColumns, type TableColumn } from '../../../src/rich/table/columns.ts';
import { type Guard, inferColumns, keyOf } from '../../../src/rich/table/records.ts';
import { Scroller } from '../../../src/rich/table/scroller.ts';
import { Sheet } from '../../../src/rich/table/sheet.ts';
import { type Address, bodyOf, rectOf, type View } from '../../../src/rich/table/view.ts';
import { Scrollbars } from '../../controls/layout/scrollbars.ts';
import type { NcTable } from '../table.ts';
import { drawRows, idOf } from './draw-rows.ts';

/** How many rows a table shows when it is given no height. */
const NATURAL_ROWS = 10;

/** A table while it has `rows`: its state, its size and its drawing. */
export class DataGrid {
  readonly scroller = new Scroller();
  /** The cell that has the focus. */
  active: Address = { position: -1, column: 0 };
  /** The position at which a range of selected rows starts. */
  anchor = 0;
  hovered: number | undefined;
  /** The last press was on a scrollbar or a column's edge, so its click means nothing. */
  dragged = false;
  readonly #table: NcTable;
  readonly #language: Language;
  readonly #bars: Scrollbars;
  #sheet: Sheet | undefined;
  /** A selection from script that has not been drawn yet. Its rows may still be to come. */
  #awaited: readonly number[] | undefined;
  #inferred: TableColumn[] | undefined;
  #keyed: { of: readonly TableColumn[]; list: TableColumn[] } | undefined;
  #frame: Omit<View, 'offset'> | undefined;

  constructor(table: NcTable) {
    this.#table = table;
    this.#language = new Language(table);
    let grabbed: Point;
    table.addEventListener(
      'pointerdown',
      () => ([grabbed, this.dragged] = [this.scroller.offset, false]),
    );
    // The bars expect a space that scrolls. Here the content moves, so they tell how far they are dragged.
    this.#bars = new Scrollbars(
      table,
      () => {
        const { view } = this;
        const body = view ? bodyOf(view) : { x: 0, y: 0, width: 0, height: 0 };
        if (!view) return { view: body, content: body };
        const [width, height] = [view.edges.at(-1)!, view.count * view.rowHeight];
        const x = this.rtl ? view.width - width + view.offset.x : -view.offset.x;
        return { view: body, content: { x, y: body.y - view.offset.y, width, height } };
      },
      (axis, to) => {
        const by = axis === 'y' ? to - this.view!.rowHeight : this.rtl ? -to : to;
        this.dragged = true;
        this.scrollTo({ ...grabbed, [axis]: grabbed[axis] + by });
      },
    );
  }

  get rtl(): boolean {
    return this.#table[NODE].style.direction === 'rtl';
  }

  /** As it was last laid out. */
  get view(): View | undefined {
    return this.#sheet && this.#frame && { ...this.#frame, offset: this.scroller.offset };
  }

  /** The rows as the table's attributes have them now. */
  get sheet(): Sheet | undefined {
    const { columns, sort, sortDirection, presorted } = this.#table;
    const sheet = this.#sheet;
    if (!sheet) return;
    this.#inferred ??= this.#guard('rows', () => inferColumns(sheet.rows)) ?? [];
    sheet.columns = columns ? this.#withKeys(columns, this.#inferred) : this.#inferred;
    sheet.locale = this.#language.locale;
    sheet.sort(presorted ? undefined : sort, sortDirection === 'descending');
    return sheet;
  }

  get selected(): readonly number[] {
    if (!this.#sheet?.count) return [...(this.#awaited ?? [])];
    const indices: number[] = [];
    this.#sheet.selected.forEach((on, index) => on && indices.push(index));
    return indices;
  }

  set selected(indices: readonly number[]) {
    this.#awaited = indices;
    this.#select(indices);
  }

  get arranger(): Arranger {
    const { count, hasFooter } = this.sheet!;
    const height = (Math.min(NATURAL_ROWS, count) + (hasFooter ? 2 : 1)) * this.#rowHeight;
    return {
      contentWidth: (_, sizing) => (sizing === 'min' ? 0 : sum(this.#widthsIn('max'))),
      // Rows in markup give way to those in the property.
      arrange: (items, { width }) => ({
        places: items.map(() => ({ x: 0, y: -1e6, width: 0, height: 0, definite: true })),
        width,
        height,
      }),
    };
  }

  /** Reads `rows` again. Rows that are still there stay selected. */
  reload(): void {
    const { rows } = this.#table;
    const kept = this.#awaited ?? (this.#sheet?.rows === rows ? this.selected : []);
    this.#sheet = rows && new Sheet(rows, this.#guard);
    this.#inferred = this.#keyed = undefined;
    this.#select(kept);
    if (!rows) showStandIns(this.scroller.content, []);
    this.#bars.update();
    this.#table.requestUpdate();
  }

  /** Moves the focus. Unless that extends a range, the next range starts there. */
  goTo(address: Address, extend = false): void {
    this.active = address;
    if (!extend) this.anchor = Math.max(0, address.position);
  }

  scrollTo(offset: Point): void {
    this.scroller.moveTo(offset);
    this.#table.requestUpdate();
  }

  /** Takes the size that layout has given the table. */
  fit(size: Size): void {
    const { count, hasFooter } = this.sheet!;
    const [edges, rowHeight] = [edgesOf(this.#widthsIn(size.width)), this.#rowHeight];
    this.#frame = { ...size, edges, rowHeight, count, hasFooter };
    const body = bodyOf(this.#frame);
    const beyond = (content: number, room: number): number =>
      Math.max(0, Math.floor(content - room));
    this.scroller.resize(
      { x: beyond(edges.at(-1)!, size.width), y: beyond(count * rowHeight, body.height) },
      this.rtl,
    );
    this.#bars.update();
  }

  draw(context: DrawContext, size: Size): Omit<Drawing, 'outline'> {
    const [table, sheet, { scroller }] = [this.#table, this.sheet!, this];
    const { count, columns, hasFooter } = sheet;
    if (count) this.#awaited = undefined;
    const view = this.view!;
    this.anchor = clamp(this.anchor, 0, count - 1);
    const active = (this.active = {
      position: Math.min(this.active.position, hasFooter ? count : count - 1),
      column: clamp(this.active.column, 0, columns.length - 1),
    });
    const { shapes, standIns } = !columns.length
      ? { shapes: [], standIns: [] }
      : drawRows(sheet, view, {
          style: context.style,
          borders: table.borders,
          padding: splitPadding(table.cellPadding),
          sorted: columns.findIndex((column, at) => String(keyOf(column, at)) === table.sort),
          direction: table.sortDirection,
          selectable: table.selection !== 'none',
          active,
          hovered: this.hovered,
          base: scroller.base,
        });
    context.afterFrame(() => {
      if (sheet !== this.#sheet) return;
      showStandIns(scroller.content, standIns);
      scroller.place();
      table.describe(
        count + 1 + Number(hasFooter),
        columns.length,
        columns.length ? idOf(active) : undefined,
      );
    });
    const inBody = active.position >= 0 && active.position < count;
    const ring = intersection(
      boxOfRect(rectOf(view, active)),
      boxOfRect(inBody ? bodyOf(view) : { x: 0, y: 0, ...size }),
    );
    const { x, y, width, height } = rectOfBox(ring);
    if (!isEmpty(ring)) shapes.push({ outline: rectOutline(x, y, width, height, 4), focus: true });
    return drawShapes(shapes, size, context);
  }

  #select(indices: readonly number[]): void {
    const flags = this.#sheet?.selected.fill(0);
    if (flags) for (const index of indices) flags[index] = 1;
  }

  /** A column that names no key shows the field at its own place, so a list of widths is enough. */
  #withKeys(columns: readonly TableColumn[], fields: TableColumn[]): TableColumn[] {
    if (this.#keyed?.of !== columns) {
      const list = columns.map((column, at) => ({ ...column, key: column.key ?? fields[at]?.key }));
      this.#keyed = { of: columns, list };
    }
    return this.#keyed.list;
  }

  get #rowHeight(): number {
    const [top, , bottom] = splitPadding(this.#table.cellPadding);
    return Math.max(
      1,
      Math.round(this.#table.rowHeight ?? this.#table[NODE].style.fontSize * 1.4 + top + bottom),
    );
  }

  #widthsIn(room: number | 'max'): number[] {
    const sheet = this.sheet!;
    const [, right, , left] = splitPadding(this.#table.cellPadding);
    return sizeColumns(sheet.columns, sheet.demands(this.#table[NODE].style, left + right), room);
  }

  readonly #guard: Guard = (name, run) => {
    try {
      return run();
    } catch (error) {
      this.#table[NODE].fault(`${name}()`, `has a fault in its ${name}: ${messageOf(error)}`);
      return undefined;
    }
  };
}
