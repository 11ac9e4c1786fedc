import {
  DESCENDANT,
  fire,
  fireNative,
  keyword,
  makeFocusable,
  NODE,
  nodeOf,
  type Point,
  type SceneNode,
  size,
  stageOf,
  whileStaged,
} from '../../src/core/extension.ts';
import { Editor, selectableIn } from '../../src/editor/editor.ts';
import { type Edit, History, insertion, watch } from '../../src/editor/history.ts';
import { attribute } from '../base/attribute.ts';
import { NcElement } from '../base/element.ts';

/**
 * Lets the user select its children, and move, resize and turn them, with undo and redo.
 *
 * @tag nc-transformer
 * @fires {CustomEvent<null>} nc-select - The user has changed the selection.
 * @fires {CustomEvent<null>} nc-transform - The selection is being moved, resized or turned.
 * @fires {CustomEvent<null>} nc-delete - What is selected is about to be removed. Cancel it to keep that.
 * @fires {Event} change - An edit has been made, undone or redone.
 */
export class NcTransformer extends NcElement {
  /** Which handles the selection has. It can always be moved. */
  @attribute(keyword('all', 'resize', 'rotate', 'none'), 'all')
  declare handles: 'all' | 'resize' | 'rotate' | 'none';
  /** How near an edge or a middle has to come to another's to snap to it, in screen px; 0 is never. */
  @attribute(size, 6) declare snap: number;

  readonly #history = new History();
  readonly #editor = new Editor({
    node: this[NODE],
    selected: () => this.#selected.filter(({ parent }) => parent === this[NODE]),
    select: (nodes) => this.#choose(nodes),
    allows: (kind) => this.handles === 'all' || this.handles === kind,
    snap: () => this.snap,
    changing: () => fire(this, 'nc-transform'),
    commit: (edit) => this.record(edit),
  });
  #selected: readonly SceneNode[] = [];
  #cursor = '';

  constructor() {
    super();
    whileStaged(this[NODE], (stage) => makeFocusable(stage, this.ariaLabel ?? 'Editor'));
  }

  /** The selected children. Each matches `:state(selected)`. */
  get selected(): NcElement[] {
    stageOf(this)?.update();
    return this.#selected.map(({ element }) => element as NcElement);
  }

  set selected(elements: Iterable<Element> | null | undefined) {
    this.#select([...new Set(elements)].flatMap((element) => nodeOf(element) ?? []));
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
    if (this.#history.step('undo')) this.#changed();
  }

  /** Makes the edit that was last undone again. */
  redo(): void {
    if (this.#history.step('redo')) this.#changed();
  }

  /** Adds a change of your own, which has been made, to what can be undone. */
  record(edit: Edit): void {
    this.#history.record(edit);
    this.#changed();
  }

  /** Appends children and selects them, as one edit. */
  insert(...elements: Element[]): void {
    this.append(...elements);
    this.selected = elements;
    this.record(insertion(elements));
  }

  /** Sets properties of all that is selected, as one edit. */
  assign(properties: Readonly<Record<string, unknown>>): void {
    const { selected } = this;
    const editSince = watch(selected, Object.keys(properties));
    for (const element of selected) {
      for (const name in properties)
        if (name in element) Object.assign(element, { [name]: properties[name] });
    }
    const edit = editSince();
    if (edit) this.record(edit);
  }

  /** Removes all that is selected, as one edit, unless `nc-delete` is cancelled. */
  deleteSelection(): void {
    if (!this.selected.length || !fire(this, 'nc-delete', null, true)) return;
    // A listener may have changed it.
    const { selected } = this;
    if (!selected.length) return;
    const { undo: redo, redo: undo } = insertion(selected);
    redo();
    this.#choose([]);
    this.record({ undo, redo });
  }

  /** @internal */
  get editor(): Editor {
    return this.#editor;
  }

  /**
   * Returns whether that has changed the scene.
   * @internal
   */
  showSelection(): boolean {
    const count = this.#selected.length;
    this.#select(this.#selected.filter(({ parent }) => parent === this[NODE]));
    return this.#editor.showMarks() || count !== this.#selected.length;
  }

  /**
   * Whether a handle is at a point of the canvas. Its cursor is the one to show next.
   * @internal
   */
  hasHandleAt(point: Point): boolean {
    const cursor = this.#editor.cursorAt(point);
    if (!this.#editor.busy) this.#cursor = cursor;
    return !!cursor;
  }

  /**
   * Returns whether it has used the event.
   * @internal
   */
  key(event: KeyboardEvent): boolean {
    if (this.#editor.busy) return false;
    const key = event.key.toLowerCase();
    const all = selectableIn(this[NODE]);
    const [first] = this.#selected;
    if (event.ctrlKey || event.metaKey) {
      if (key === 'y' || (key === 'z' && event.shiftKey)) this.redo();
      else if (key === 'z') this.undo();
      else if (key === 'a') this.#choose(all);
      else return false;
    } else if (all.length && (key === 'pagedown' || key === 'pageup')) {
      const index = all.indexOf(first);
      this.#choose([all.at(key === 'pageup' ? Math.max(0, index) - 1 : (index + 1) % all.length)!]);
    } else if (first && key === 'escape') {
      this.#choose([]);
    } else if (first && (key === 'delete' || key === 'backspace')) {
      this.deleteSelection();
    } else {
      return this.#editor.nudge(event);
    }
    return true;
  }

  protected override get defaultCursor(): string {
    return this.#cursor;
  }

  #choose(nodes: readonly SceneNode[]): void {
    if (this.#select(nodes)) fire(this, 'nc-select');
  }

  /** Returns whether that is a change. */
  #select(nodes: readonly SceneNode[]): boolean {
    const [before, after] = [new Set(this.#selected), new Set(nodes)];
    const changed = [...before, ...after].filter((node) => before.has(node) !== after.has(node));
    this.#selected = nodes;
    for (const node of changed) node.setState('selected', after.has(node));
    if (changed.length) this[NODE].mark(DESCENDANT);
    return changed.length > 0;
  }

  #changed(): void {
    fireNative(this, 'change');
  }
}
