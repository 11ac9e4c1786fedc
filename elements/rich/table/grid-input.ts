import {
  clamp,
  fire,
  fireNative,
  type Point,
  shortcutKeyOf,
  stageOf,
  trackDrag,
} from '../../../src/core/extension.ts';
import { subjectOf } from '../../../src/rich/stand-ins.ts';
import { limitWidth } from '../../../src/rich/table/columns.ts';
import { keyOf } from '../../../src/rich/table/records.ts';
import { type Address, addressAt, bodyOf, offsetToShow } from '../../../src/rich/table/view.ts';
import type { NcTable } from '../table.ts';
import type { DataGrid } from './data-grid.ts';

/** How near a column's edge the pointer takes hold of it, in px. */
const GRIP = 5;
const NARROWEST = 32;
const RESIZE_STEP = 16;

/** The pointer, the keys and the clipboard, for a table with `rows`. */
export class GridInput {
  /** The column whose edge is under the pointer, or -1. */
  edge = -1;
  readonly #table: NcTable;
  readonly #grid: DataGrid;
  #whileFocused: AbortController | undefined;

  constructor(table: NcTable, grid: DataGrid) {
    [this.#table, this.#grid] = [table, grid];
    const { element } = grid.scroller;
    const on = <Type extends keyof HTMLElementEventMap>(
      type: Type,
      listener: (event: HTMLElementEventMap[Type]) => void,
    ): void => element.addEventListener(type, (event) => grid.view && listener(event));
    on('keydown', (event) => this.#onKey(event));
    on('click', (event) => this.#onClick(event));
    on('focus', () => this.#offerCopy());
    on('blur', () => this.#whileFocused?.abort());
    table.addEventListener('dblclick', (event) => {
      const address = grid.view && !grid.dragged && this.#addressOf(event);
      if (address && address.position >= 0) this.#activate(address);
    });
    for (const type of ['pointermove', 'pointerleave'] as const) {
      table.addEventListener(type, (event) => grid.view && this.#hover(event));
    }

    let [column, slack, started] = [-1, 0, 0];
    const widthAt = (event: PointerEvent): number =>
      this.#pointOf(event).x + grid.scroller.offset.x - grid.view!.edges[column];
    const drag = trackDrag(table, {
      start: (event) => {
        column = grid.view ? this.#edgeAt(this.#pointOf(event)) : -1;
        if (column < 0) return false;
        started = this.#widthOf(column);
        slack = started - widthAt(event);
        grid.dragged = true;
        return true;
      },
      move: (event) => {
        if (grid.view) this.#resize(column, widthAt(event) + slack);
      },
      end: () => {
        if (grid.view && this.#widthOf(column) !== started) this.#resized(column);
      },
    });
    table.addController(drag);
    table.addController({ hostDisconnected: () => this.#whileFocused?.abort() });
  }

  #pointOf({ localX, localY }: MouseEvent): Point {
    return { x: this.#grid.rtl ? this.#grid.view!.width - localX : localX, y: localY };
  }

  /** A screen reader's click names its cell, and has no position. */
  #addressOf(event: MouseEvent): Address | undefined {
    return event.detail
      ? addressAt(this.#grid.view!, this.#pointOf(event))
      : subjectOf(event.composedPath());
  }

  #edgeAt({ x, y }: Point): number {
    const { edges, rowHeight, offset } = this.#grid.view!;
    const near = (at: number): boolean =>
      y < rowHeight && Math.abs(edges[at + 1] - offset.x - x) <= GRIP;
    return this.#grid.sheet!.columns.findIndex(
      ({ resizable }, at) => resizable !== false && near(at),
    );
  }

  #hover(event: PointerEvent): void {
    const [grid, point] = [this.#grid, this.#pointOf(event)];
    const over = event.type === 'pointermove' && event.pointerType !== 'touch';
    const hovered = over && !event.buttons ? addressAt(grid.view!, point)?.position : undefined;
    const edge = over ? this.#edgeAt(point) : -1;
    if (hovered !== grid.hovered || edge !== this.edge) this.#table.requestUpdate();
    [grid.hovered, this.edge] = [hovered, edge];
  }

  #onClick(event: MouseEvent): void {
    const address = !(event.detail && this.#grid.dragged) && this.#addressOf(event);
    if (!address) return;
    this.#grid.goTo(address, event.shiftKey);
    this.#table.requestUpdate();
    if (address.position < 0) this.#sort(address.column);
    else this.#select(address.position, event.shiftKey, event.ctrlKey || event.metaKey);
  }

  #onKey(event: KeyboardEvent): void {
    stageOf(this.#table)?.update();
    const grid = this.#grid;
    const { key, shiftKey } = event;
    const command = event.ctrlKey || event.metaKey;
    const view = grid.view!;
    const { position, column } = grid.active;
    const [lastRow, lastColumn] = [view.count - 1, view.edges.length - 2];
    const page = Math.max(1, Math.floor(bodyOf(view).height / view.rowHeight));
    const forwards = grid.rtl ? -1 : 1;
    const to = (row: number, at = column): Address => ({
      position: clamp(row, -1, lastRow + Number(view.hasFooter)),
      column: clamp(at, 0, lastColumn),
    });
    const across = { ArrowRight: forwards, ArrowLeft: -forwards }[key];
    const next = across
      ? to(position, column + across)
      : {
          ArrowDown: to(position + 1),
          ArrowUp: to(position - 1),
          PageDown: to(Math.max(position, Math.min(lastRow, position + page))),
          PageUp: to(Math.min(position, Math.max(0, position - page))),
          Home: to(command ? 0 : position, 0),
          End: to(command ? lastRow : position, lastColumn),
        }[key];
    if (event.altKey || lastColumn < 0) return;
    if (across && shiftKey && position < 0) {
      if (this.#resize(column, this.#widthOf(column) + across * RESIZE_STEP)) this.#resized(column);
    } else if (next) {
      grid.goTo(next, shiftKey);
      grid.scrollTo(offsetToShow(view, next));
      if (shiftKey && next.position !== position) this.#select(next.position, true, false);
    } else if (key === 'Enter' || key === ' ') {
      if (position < 0) this.#sort(column);
      else if (key === ' ') this.#select(position, shiftKey, true);
      else this.#activate(grid.active);
    } else if (command && shortcutKeyOf(event) === 'a' && this.#table.selection === 'multiple') {
      grid.anchor = 0;
      this.#select(lastRow, true, false);
    } else {
      return;
    }
    event.preventDefault();
  }

  #select(position: number, extend: boolean, toggle: boolean): void {
    const [sheet, { selection }] = [this.#grid.sheet!, this.#table];
    if (selection === 'none' || position < 0 || position >= sheet.count) return;
    const { selected } = sheet;
    const before = selected.slice();
    const multiple = selection === 'multiple';
    if (!extend || !multiple) this.#grid.anchor = position;
    if (!toggle || !multiple) selected.fill(0);
    const on = toggle && !extend ? 1 - before[sheet.indexAt(position)] : 1;
    const { anchor } = this.#grid;
    const last = Math.min(sheet.count - 1, Math.max(anchor, position));
    for (let i = Math.min(anchor, position); i <= last; i++) selected[sheet.indexAt(i)] = on;
    if (before.every((was, index) => was === selected[index])) return;
    this.#table.requestUpdate();
    fireNative(this.#table, 'input');
    fireNative(this.#table, 'change');
  }

  /** Goes round from ascending to descending to unsorted. */
  #sort(at: number): void {
    const table = this.#table;
    const column = this.#grid.sheet!.columns[at];
    if (column.sortable === false) return;
    const key = String(keyOf(column, at));
    const ascending = table.sortDirection === 'ascending';
    table.sortDirection = table.sort === key && ascending ? 'descending' : 'ascending';
    table.sort = table.sort === key && !ascending ? undefined : key;
    this.#grid.anchor = 0;
    this.#grid.scrollTo({ ...this.#grid.scroller.offset, y: 0 });
    fire(table, 'nc-sort', { key: table.sort, direction: table.sortDirection });
  }

  #activate({ position, column }: Address): void {
    const sheet = this.#grid.sheet!;
    const index = sheet.indexAt(position);
    if (position < sheet.count)
      fire(this.#table, 'nc-rowactivate', { index, row: sheet.rowAt(index), column });
  }

  #widthOf(at: number): number {
    stageOf(this.#table)?.update();
    const { edges } = this.#grid.view!;
    return edges[at + 1] - edges[at];
  }

  /** Returns whether that was a change. */
  #resize(at: number, wanted: number): boolean {
    const { columns } = this.#grid.sheet!;
    if (!columns[at] || columns[at].resizable === false) return false;
    const width = limitWidth(columns[at], Math.max(NARROWEST, Math.round(wanted)));
    if (width === this.#widthOf(at)) return false;
    // Those before it are fixed too, or they would give way and the edge would slip from the pointer.
    this.#table.columns = columns.map((column, i) =>
      i > at ? column : { ...column, width: i < at ? this.#widthOf(i) : width },
    );
    return true;
  }

  #resized(column: number): void {
    fire(this.#table, 'nc-columnresize', { column, width: this.#widthOf(column) });
  }

  /** With no text selected, browsers differ on where `copy` goes, and Safari must be asked for it. */
  #offerCopy(): void {
    this.#whileFocused?.abort();
    const { signal } = (this.#whileFocused = new AbortController());
    const onCopy = (event: Event): void => {
      event.preventDefault();
      if (event.type === 'copy')
        (event as ClipboardEvent).clipboardData?.setData('text/plain', this.#table.toTSV());
    };
    for (const type of ['beforecopy', 'copy'])
      this.#table.ownerDocument.addEventListener(type, onCopy, { signal });
  }
}
