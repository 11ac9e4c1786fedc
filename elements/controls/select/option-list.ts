import { chooseComposition, findDefinition } from '../../../src/controls/components/definitions.ts';
import { drawShapes } from '../../../src/controls/components/shapes.ts';
import { areasOf } from '../../../src/controls/popup/areas.ts';
import { Popup } from '../../../src/controls/popup/popup.ts';
import { containsPoint } from '../../../src/controls/rects.ts';
import {
  clamp,
  create,
  createPart,
  type DrawContext,
  type Drawing,
  GEOMETRY,
  type Rect,
  rectOutline,
  type SceneNode,
  showInTopLayer,
  type Size,
  type Stage,
  stageOf,
  TRANSFORM,
  worldMatrix,
} from '../../../src/core/extension.ts';
import { createNative } from '../base/native-control.ts';
import { resizeList } from '../base/resize-list.ts';
import { sidePadding } from '../skins/common.ts';
import { iconSize, LIST_PADDING, type ListData, listSkin } from '../skins/field.ts';
import type { Choice } from './choices.ts';
import { iconRoomOf, OptionIcons } from './option-icons.ts';

/** A line of the list: a choice with its index, or the heading of a group, with none. */
interface Row {
  readonly label: string;
  readonly disabled: boolean;
  readonly index: number | undefined;
  readonly group: string | null;
}

function rowsOf(choices: readonly Choice[]): Row[] {
  let last: Element | undefined;
  return choices.flatMap(({ label, disabled, hidden, group }, index) => {
    if (hidden) return [];
    const heading = group?.getAttribute('label') ?? null;
    const row = { label, disabled, index, group: heading };
    const starts = heading && group !== last;
    last = group;
    return starts ? [{ label: heading, disabled: true, index: undefined, group: null }, row] : row;
  });
}

const MAX_ROWS = 8;
const GAP = 4;
/** The width at the end of the list in which a press takes its scrollbar. */
const LANE = 12;
const ROW_SHARE = 0.875;
const LISTBOX_STYLE =
  `border-block:${LIST_PADDING}px solid;overflow-y:auto;scrollbar-width:none;overscroll-behavior:contain;` +
  'user-select:none;-webkit-user-select:none';

/** The list that a select opens: drawn above the scene, with a real listbox over it. */
export class OptionList {
  /** In the top layer, so that no other box covers it and no scroller cuts it off. */
  readonly listbox = createNative('div', {
    id: 'list',
    role: 'listbox',
    hidden: true,
    tabIndex: -1,
  });
  readonly #owner: SceneNode;
  readonly #part: SceneNode;
  readonly #popup: Popup;
  readonly #icons: OptionIcons;
  #choices: readonly Choice[] = [];
  #iconRoom = 0;
  #rows: readonly Row[] = [];
  #selected: readonly number[] = [];
  #field: Size = { width: 0, height: 0 };
  #active = -1;
  #rowHeight = 0;
  /** In the owner's space. */
  #rect: Rect = { x: 0, y: 0, width: 0, height: 0 };

  constructor(owner: SceneNode) {
    this.#owner = owner;
    this.#part = createPart(owner, (context) => this.#draw(context));
    this.#part.portal = this.#part.hidden = true;
    this.#part.attributes = { shadow: '0 4 14 #0003' };
    this.#popup = new Popup(this.#part, {
      box: this.listbox,
      showBox: (stage) => this.#showBox(stage),
      invalidate: () => this.#place(),
      takesEscape: () => true,
    });
    this.#icons = new OptionIcons(this.#part);
    this.listbox.addEventListener('scroll', () => this.#redraw());
  }

  get active(): number {
    return this.#active;
  }

  /** The id of the active option's element. */
  get activeId(): string | undefined {
    return this.listbox.children[this.#rowOf(this.#active)]?.id;
  }

  show(choices: readonly Choice[], selected: readonly number[], field: Size): void {
    const { controlHeight, fontSize } = this.#owner.style;
    // Rows are a little lower than their field.
    const rowHeight = (this.#rowHeight = Math.ceil(
      controlHeight ? controlHeight * ROW_SHARE : Math.round(fontSize * 2),
    ));
    const all = (this.#rows = rowsOf(choices));
    this.#field = field;
    this.#choices = choices;
    this.#iconRoom = iconRoomOf(choices, this.#owner.style);
    this.#selected = selected;
    this.#part.hidden = false;
    this.#part.mark(GEOMETRY);

    const { listbox } = this;
    resizeList(listbox, all.length, () => create('div')).forEach((option, i) => {
      const { label, disabled, index, group } = all[i];
      Object.assign(option, { id: `option-${i}`, role: 'option', textContent: label });
      Object.assign(option, {
        ariaSelected: String(selected.includes(index!)),
        ariaDisabled: String(disabled),
        // A screen reader hears a group's heading with each of its options.
        ariaHidden: index === undefined ? 'true' : null,
        ariaDescription: group,
      });
      option.style.cssText = `height:${rowHeight}px;overflow:hidden`;
    });
    listbox.hidden = false;
    this.#place();
  }

  hide(): void {
    this.#popup.close();
    this.listbox.hidden = this.#part.hidden = true;
    this.#redraw();
  }

  activate(index: number, reveal: boolean): void {
    const { listbox } = this;
    const changed = index !== this.#active;
    this.#active = index;
    if (changed) this.#redraw();
    if (!reveal) return;
    const row = this.#rowOf(index);
    const top = row * this.#rowHeight;
    const isUnderHeading = row > 0 && this.#rows[row - 1].index === undefined;
    listbox.scrollTop = Math.min(
      top - (isUnderHeading ? this.#rowHeight : 0),
      Math.max(listbox.scrollTop, top + this.#rowHeight - listbox.clientHeight),
    );
  }

  /** The index of the choice that an element of the listbox stands for. */
  choiceOf(target: EventTarget): number | undefined {
    return this.#rows[[...this.listbox.children].indexOf(target as Element)]?.index;
  }

  /** The index of the choice at a point in the owner's space: -1 elsewhere in the list, `undefined` outside it. */
  choiceAt(x: number, y: number): number | undefined {
    if (this.#part.hidden || !containsPoint(this.#rect, { x, y })) return;
    const { y: top, height } = this.#rect;
    const inside = y >= top + LIST_PADDING && y < top + height - LIST_PADDING && !this.#isInLane(x);
    const row = Math.floor((y - top - LIST_PADDING + this.listbox.scrollTop) / this.#rowHeight);
    return inside ? (this.#rows[row]?.index ?? -1) : -1;
  }

  /** If a point in the owner's space is on the scrollbar, returns a function that drags that to another `y`. */
  grabScrollbar(x: number, y: number): ((y: number) => void) | undefined {
    if (this.choiceAt(x, y) === undefined || !this.#isInLane(x)) return;
    const { listbox } = this;
    const { scrollTop, scrollHeight, clientHeight } = listbox;
    const offsetAt = (y: number): number =>
      ((y - this.#rect.y - LIST_PADDING) * scrollHeight) / clientHeight;
    const inThumb = offsetAt(y) - scrollTop;
    // A press beside the thumb takes it by its middle.
    const held = inThumb >= 0 && inThumb <= clientHeight ? inThumb : clientHeight / 2;
    return (y) => (listbox.scrollTop = offsetAt(y) - held);
  }

  #isInLane(x: number): boolean {
    const { x: left, width, height } = this.#rect;
    const fromEnd = this.#owner.style.direction === 'rtl' ? x - left : left + width - x;
    return fromEnd <= LANE && this.#rows.length * this.#rowHeight > height - 2 * LIST_PADDING;
  }

  #redraw(): void {
    const { style } = this.#owner;
    const [width, height] = [iconSize(style), this.#rowHeight];
    const x =
      style.direction === 'rtl'
        ? this.#rect.width - sidePadding(style) - width
        : sidePadding(style);
    const rows = this.#part.hidden || !this.#iconRoom ? [] : this.#inView();
    this.#icons.show(
      rows.flatMap(({ index, y }) => {
        const ink = index === this.#active ? style.onAccent : undefined;
        return index === undefined
          ? []
          : { choice: this.#choices[index], x, y, width, height, ink };
      }),
    );
    this.#part.mark(GEOMETRY);
  }

  #place(): void {
    const stage = stageOf(this.#owner.element);
    if (!stage || this.#part.hidden) return;
    const rows = clamp(this.#rows.length, 1, MAX_ROWS);
    const { width, height } = this.#field;
    const rect = this.#popup.placeBeside(areasOf(stage, worldMatrix(this.#owner)), {
      reference: { x: 0, y: 0, width, height },
      size: { width, height: rows * this.#rowHeight + 2 * LIST_PADDING },
      placement: 'bottom',
      rtl: false,
      distance: GAP,
      inset: 0,
      scrolls: true,
    });
    this.#rect = rect;
    Object.assign(this.#part, { x: rect.x, y: rect.y });
    this.#part.mark(TRANSFORM);
    this.#showBox(stage);
    this.#redraw();
  }

  #showBox(stage: Stage): void {
    showInTopLayer(this.listbox, stage, this.#owner, this.#rect, LISTBOX_STYLE);
  }

  /** The rows in view, each with its top. */
  #inView(): (Row & { y: number })[] {
    const [rowHeight, { scrollTop }] = [this.#rowHeight, this.listbox];
    const first = Math.floor(scrollTop / rowHeight);
    const end = Math.ceil((scrollTop + this.#rect.height - 2 * LIST_PADDING) / rowHeight);
    return this.#rows
      .slice(first, end)
      .map((row, i) => ({ ...row, y: LIST_PADDING + (first + i) * rowHeight - scrollTop }));
  }

  #rowOf(index: number): number {
    return this.#rows.findIndex((row) => row.index === index);
  }

  #draw(context: DrawContext): Drawing | undefined {
    if (this.#part.hidden) return;
    const { width, height } = this.#rect;
    const [rowHeight, { scrollTop }] = [this.#rowHeight, this.listbox];
    const inView = height - 2 * LIST_PADDING;
    const rows = this.#inView().map(({ label, disabled, index, y }) => ({
      label,
      disabled,
      heading: index === undefined,
      y,
      selected: this.#selected.includes(index!),
      active: index === this.#active,
    }));
    const total = Math.max(inView, this.#rows.length * rowHeight);
    const data = {
      rows,
      rowHeight,
      iconRoom: this.#iconRoom,
      view: [scrollTop / total, (scrollTop + inView) / total],
    } satisfies ListData;
    const subject = { data, style: context.style, states: new Set<string>(), width, height };
    const own = chooseComposition(
      findDefinition(listSkin.name) ?? { name: '', states: {} },
      subject.states,
    );
    const composition = typeof own === 'function' ? own : listSkin.states.default;
    const shapes = typeof composition === 'function' ? composition(subject) : [];
    const { primitives } = drawShapes(shapes, subject, context);
    // Rows that are partly scrolled out are cut off; a clip at rest would cut off the shadow too.
    const clips = scrollTop % rowHeight > 0.5;
    return { outline: rectOutline(0, 0, width, height, context.style.radius), primitives, clips };
  }
}
