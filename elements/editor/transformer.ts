import {
  angle,
  fire,
  flag,
  focusCanvas,
  isElement,
  keyword,
  listOf,
  LIVE_ATTRIBUTES,
  liveCopy,
  makeFocusable,
  NODE,
  nodeOf,
  oneOf,
  pathTo,
  type Point,
  quote,
  restrict,
  type SceneNode,
  size,
  stageOf,
  stageOfNode,
  text,
  whileStaged,
} from '../../src/core/extension.ts';
import {
  type AlignEdge,
  DIRECTIONS,
  type DistributeDirection,
  EDGES,
  offsetsToAlign,
  offsetsToDistribute,
  ORDERS,
  reorder,
  type StackOrder,
} from '../../src/editor/arrange.ts';
import type { ConstrainCallback } from '../../src/editor/constraint.ts';
import { renameCopies } from '../../src/editor/copies.ts';
import { connectorsOf, follows } from '../../src/editor/diagram/body.ts';
import { Editor } from '../../src/editor/editor.ts';
import { COMPASS } from '../../src/editor/frame.ts';
import { freedBy, group, obstacleToUngrouping, ungroup } from '../../src/editor/grouping.ts';
import {
  type Edit,
  type EditDetail,
  type EditReason,
  History,
  inDocumentOrder,
  insertion,
  remove,
  sequence,
  watch,
} from '../../src/editor/history.ts';
import { moveEach } from '../../src/editor/instant-edits.ts';
import { ChildSelection } from '../../src/editor/selection.ts';
import { attribute } from '../base/attribute.ts';
import { NcElement } from '../base/element.ts';
import { NcImage } from '../core/image.ts';
import { isSelector } from '../motion/reference.ts';
import { followClipboard } from './clipboard.ts';
import { cornersOf } from './corners.ts';
import { TransformerKeys } from './transformer-keys.ts';

/** How far a duplicate lies from its original, in px. */
const DUPLICATE_OFFSET = 10;

const compassPoints = restrict(text, `some of ${COMPASS.join(', ')}`, (list) =>
  list.split(/\s+/).every((name) => COMPASS.includes(name)),
);

/**
 * Lets the user select its children, and move, resize and turn them, with undo and redo.
 *
 * @tag nc-transformer
 * @fires {CustomEvent<null>} nc-select - The user has changed the selection.
 * @fires {CustomEvent<null>} nc-transform - The selection is being moved, resized or turned.
 * @fires {CustomEvent<null>} nc-delete - What is selected is about to be removed. Cancel it to keep that.
 * @fires {CustomEvent<EditDetail>} change - An edit has been made, undone or redone.
 * @attr {string} selected - A selector for the children that are selected, until the user selects others.
 */
export class NcTransformer extends NcElement {
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'selected'];
  }

  /** Which handles the selection has. It can always be moved. */
  @attribute(keyword('all', 'resize', 'rotate', 'none'), 'all')
  declare handles: 'all' | 'resize' | 'rotate' | 'none';
  /** How near an edge or a middle has to come to another's to snap to it, in screen px; 0 is never. */
  @attribute(size, 6) declare snap: number;
  /** Which of the handles that resize it has, as points of the compass such as `nw ne se sw`. Unset, all. */
  @attribute(compassPoints) declare resizeHandles: string | undefined;
  /** The side of a handle, in screen px. */
  @attribute(size, 8) declare handleSize: number;
  /** The radius of a handle's corners, in screen px. */
  @attribute(size, 1.5) declare handleRadius: number;
  /** The angles that a turn snaps to, in degrees. Unset, multiples of 45. */
  @attribute(listOf(angle)) declare rotationSnaps: readonly number[] | undefined;
  /** A handle that is dragged past the opposite side mirrors the selection. */
  @attribute(flag, false) declare flip: boolean;
  /** What a corner of a text changes: its scale, or its font size. */
  @attribute(keyword('scale', 'font'), 'scale') declare textResize: 'scale' | 'font';
  /** A line, polyline or polygon that is selected alone has handles on its corners, in place of its frame. */
  @attribute(flag, false) declare editPoints: boolean;
  /** The handles of an image that is selected alone crop it. */
  @attribute(flag, false) declare cropImages: boolean;
  /** A right click selects what it is on, as for a context menu. */
  @attribute(flag, false) declare contextSelect: boolean;
  /** Its children can be cut, copied and pasted, as markup. */
  @attribute(flag, false) declare clipboard: boolean;
  /** `off` leaves undo, redo and their keys to the app. */
  @attribute(keyword('on', 'off'), 'on') declare history: 'on' | 'off';

  readonly #selection = new ChildSelection(this[NODE]);
  /** @internal */
  readonly keyCommands: TransformerKeys = new TransformerKeys(this);
  /** @internal */
  readonly editor: Editor = new Editor({
    node: this[NODE],
    selection: this.#selection,
    select: (nodes) => this.#choose(nodes),
    handles: () => ({
      resizing: /all|resize/.test(this.handles)
        ? (this.resizeHandles?.split(/\s+/) ?? COMPASS)
        : [],
      turns: /all|rotate/.test(this.handles),
      size: this.handleSize,
      radius: this.handleRadius,
    }),
    rules: () => ({
      keepRatio: this.keepRatio,
      flip: this.flip,
      textResize: this.textResize,
      rotationSnaps: this.rotationSnaps ?? [0, 45, 90, 135, 180, 225, 270, 315],
      constrain: this.#constrain as ConstrainCallback | undefined,
    }),
    cornersOf: ({ element }) => (this.editPoints ? cornersOf(element) : undefined),
    crops: ({ element }) => this.cropImages && element instanceof NcImage,
    snap: () => this.snap,
    changing: () => fire(this, 'nc-transform'),
    commit: (edit, reason) => this.#commit(edit, reason),
    commitKey: (edit, reason) => this.keyCommands.run.add(edit, reason),
  });
  readonly #history = new History();
  #constrain: ConstrainCallback<NcElement> | undefined;
  #cursor = '';

  constructor() {
    super();
    whileStaged(this[NODE], (stage) => {
      const stops = [
        makeFocusable(stage, this.ariaLabel ?? 'Editor'),
        followClipboard(this, stage),
      ];
      return () => stops.forEach((stop) => stop());
    });
    this.addEventListener('contextmenu', (event) => this.#onContextMenu(event), true);
    this.addEventListener('dblclick', ({ canvasX: x, canvasY: y }) =>
      this.editor.doubleClick({ x, y }),
    );
  }

  /** The selected children. Each matches `:state(selected)`. It can be set to elements, or to a selector. */
  get selected(): NcElement[] {
    stageOf(this)?.update();
    return this.#selection.given.map(({ element }) => element as NcElement);
  }

  set selected(elements: Iterable<Element> | string | null | undefined) {
    this.keyCommands.run.end();
    const node = this[NODE];
    const isWrong = typeof elements === 'string' && !!elements && !isSelector(elements);
    if (isWrong) node.fault('selected', `has selected="${quote(elements)}"; expected a selector`);
    else node.clearFault('selected');
    if (typeof elements === 'string' && elements && !isWrong) {
      this.#selection.match(elements);
    } else {
      const given = [...new Set<unknown>(elements)];
      this.#selection.set(given.flatMap((one) => (isElement(one) && nodeOf(one)) || []));
    }
  }

  /** Sees each step that would move, resize or turn a child, and returns the values to use, or `false`. */
  get constrain(): ConstrainCallback<NcElement> | undefined {
    return this.#constrain;
  }

  set constrain(constrain: ConstrainCallback<NcElement> | null | undefined) {
    this.#constrain = constrain ?? undefined;
  }

  /** Whether there is an edit to undo. */
  get canUndo(): boolean {
    return this.#history.done.length > 0;
  }

  /** Whether there is an edit to redo. */
  get canRedo(): boolean {
    return this.#history.undone.length > 0;
  }

  /** Takes back the latest edit. */
  undo(): void {
    this.#step('undo');
  }

  /** Makes the edit that was last undone again. */
  redo(): void {
    this.#step('redo');
  }

  /** Adds a change of your own, which has been made, to what can be undone. */
  record(edit: Edit): void {
    if (!edit.run) this.keyCommands.run.end();
    if (this.history === 'on') this.#history.record(edit);
    this.#fireChange({ reason: edit.reason ?? 'custom', changes: edit.changes ?? [] });
  }

  /** Appends children and selects them, as one edit. */
  insert(...elements: Element[]): void {
    this.append(...elements);
    this.selected = elements;
    this.#commit(insertion(elements), 'insert');
  }

  /** Sets properties of all that is selected, as one edit. */
  assign(properties: Readonly<Record<string, unknown>>): void {
    const { selected } = this;
    const editSince = watch(selected, Object.keys(properties));
    for (const element of selected) {
      for (const name in properties)
        if (name in element) Object.assign(element, { [name]: properties[name] });
    }
    this.#commit(editSince(), 'assign');
  }

  /** Removes all that is selected, and the connectors among its children that end on that, as one edit, unless `nc-delete` is cancelled. */
  deleteSelection(): void {
    if (!this.selected.length || !fire(this, 'nc-delete', null, true)) return;
    // A listener may have changed it.
    const { selected } = this;
    if (!selected.length) return;
    const attached = connectorsOf(this.#selection.given).map(({ element }) => element);
    const edit = remove([...selected, ...attached]);
    this.#choose([]);
    this.#commit(edit, 'delete');
  }

  /** Inserts copies of all that is selected, a little to the side. They have no ids, but for new ones that their connectors name. */
  duplicate(): void {
    const copies = inDocumentOrder(this.selected).map((element) => {
      const offset = follows(element[NODE]) ? 0 : DUPLICATE_OFFSET;
      return Object.assign(liveCopy(element), { x: element.x + offset, y: element.y + offset });
    });
    renameCopies(copies, this.getRootNode() as ParentNode);
    if (copies.length) this.insert(...copies);
  }

  /** Lines up an edge or the middle of all that is selected, as one edit. */
  alignSelection(edge: AlignEdge): void {
    oneOf('the edge to align', edge, EDGES);
    if (this.selected.length) moveEach(this.editor.host, (nodes) => offsetsToAlign(nodes, edge));
  }

  /** Leaves equal gaps between all that is selected, as one edit. */
  distribute(direction: DistributeDirection): void {
    oneOf('the direction to distribute in', direction, DIRECTIONS);
    if (this.selected.length)
      moveEach(this.editor.host, (nodes) => offsetsToDistribute(nodes, direction));
  }

  /** Moves all that is selected in the order of painting, as one edit. */
  reorder(order: StackOrder): void {
    oneOf('the order', order, ORDERS);
    const { selected } = this;
    const all = this.#selection.candidates.map(({ element }) => element);
    this.#commit(reorder(selected, all, order), 'reorder');
  }

  /** Puts all that is selected in a new `<nc-group>`, and selects that, as one edit. */
  group(): void {
    const { selected } = this;
    if (!selected.length) return;
    const holder = this.ownerDocument.createElement('nc-group');
    const edit = group(selected, holder);
    this.selected = [holder];
    this.#commit(edit, 'group');
  }

  /** Puts the children of each selected `<nc-group>` in its place, and selects them, as one edit. */
  ungroup(): void {
    const edits: Edit[] = [];
    const freed = this.selected.flatMap((element) => {
      if (element.localName !== 'nc-group') return element;
      const [node, children] = [element[NODE], freedBy(element[NODE])];
      const obstacle = obstacleToUngrouping(node);
      if (obstacle) node.fault('ungroup', `has a ${obstacle}, which ungrouping would lose`);
      else edits.push(ungroup(stageOfNode(node)!, node));
      return obstacle ? element : children;
    });
    this.selected = freed;
    this.#commit(sequence(...edits), 'ungroup');
  }

  /** Gives it the keys of its canvas. */
  override focus(options?: FocusOptions): void {
    const stage = stageOf(this);
    if (!stage || this.hasAttribute('tabindex')) return super.focus(options);
    stage.update();
    this.keyCommands.take();
    focusCanvas(stage, options);
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (name === 'selected') this.selected = value;
    else super.attributeChangedCallback(name, old, value);
  }

  /** A selection is no part of a document. */
  override [LIVE_ATTRIBUTES](): Map<string, string> {
    const attributes = super[LIVE_ATTRIBUTES]();
    attributes.delete('selected');
    return attributes;
  }

  /**
   * Returns whether that has changed the scene.
   * @internal
   */
  showSelection(): boolean {
    const changed = this.#selection.refresh();
    return this.editor.view.refresh() || changed;
  }

  /**
   * Whether a handle is at a point of the canvas. Its cursor is the one to show next.
   * @internal
   */
  hasHandleAt(point: Point): boolean {
    const cursor = this.editor.view.cursorAt(point);
    if (!this.editor.busy) this.#cursor = cursor;
    return !!cursor;
  }

  protected override get defaultCursor(): string {
    return this.#cursor;
  }

  #choose(nodes: readonly SceneNode[]): void {
    this.keyCommands.run.end();
    if (this.#selection.set(nodes)) fire(this, 'nc-select');
  }

  #onContextMenu(event: MouseEvent): void {
    const child = this.#selection.candidates.find(({ element }) =>
      event.composedPath().includes(element),
    );
    if (this.contextSelect && child && !this.#selection.given.includes(child))
      this.#choose([child]);
  }

  #step(direction: 'undo' | 'redo'): void {
    const changes = this.#history.step(direction);
    if (changes) this.#fireChange({ reason: direction, changes });
  }

  #commit(edit: Edit | undefined, reason: EditReason): void {
    if (edit) this.record({ ...edit, reason });
  }

  /** As a control's `change`, it stays in its shadow root. */
  #fireChange(detail: EditDetail): void {
    this.dispatchEvent(new CustomEvent('change', { bubbles: true, detail }));
  }
}

/** The nearest transformer around an element. */
export function transformerOf(element: NcElement): NcTransformer | undefined {
  return pathTo(element[NODE].parent)
    .map((node) => node.element)
    .findLast((up) => up instanceof NcTransformer);
}
