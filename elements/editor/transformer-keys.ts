import { DESCENDANT, shortcutKeyOf, type Stage, stageOf } from '../../src/core/extension.ts';
import { transformByKey } from '../../src/editor/instant-edits.ts';
import { KeyRun } from '../../src/editor/key-run.ts';
import type { NcTransformer } from './transformer.ts';

/** On each canvas, the transformer that was last pressed or focused. */
const holders = new WeakMap<Stage, WeakRef<NcTransformer>>();

/** A transformer's keyboard commands. Of several transformers on a canvas, one holds the keys. */
export class TransformerKeys {
  readonly run: KeyRun;
  readonly #transformer: NcTransformer;

  constructor(transformer: NcTransformer) {
    this.#transformer = transformer;
    this.run = new KeyRun({
      holdsBack: () => transformer.history === 'off',
      commit: (edit, reason, run) => transformer.record({ ...edit, reason, run }),
    });
  }

  get held(): boolean {
    return this.#holder === this.#transformer;
  }

  get heldByAnother(): boolean {
    return !this.held && !!this.#holder?.isConnected;
  }

  take(): void {
    holders.set(stageOf(this.#transformer)!, new WeakRef(this.#transformer));
  }

  /** Returns whether it has used the event. */
  handle(event: KeyboardEvent): boolean {
    const { busy, host } = this.#transformer.editor;
    if (busy) return false;
    if (event.ctrlKey || event.metaKey) return this.#shortcut(event);
    return this.#cornerKey(event) || this.#selectionKey(event) || transformByKey(host, event);
  }

  get #holder(): NcTransformer | undefined {
    return holders.get(stageOf(this.#transformer)!)?.deref();
  }

  #shortcut(event: KeyboardEvent): boolean {
    const transformer = this.#transformer;
    const { host } = transformer.editor;
    const key = shortcutKeyOf(event);
    // The app's own undo has to know of the run.
    this.run.end();
    if (key === 'a') host.select(host.selection.candidates);
    else if (transformer.history === 'off') return false;
    else if (key === 'y' || (key === 'z' && event.shiftKey)) transformer.redo();
    else if (key === 'z') transformer.undo();
    else return false;
    return true;
  }

  #cornerKey(event: KeyboardEvent): boolean {
    const { corners, host } = this.#transformer.editor;
    stageOf(this.#transformer)!.update();
    const used = corners.key(event);
    if (used) host.node.mark(DESCENDANT);
    return used;
  }

  #selectionKey(event: KeyboardEvent): boolean {
    const { host } = this.#transformer.editor;
    const key = shortcutKeyOf(event);
    const all = host.selection.candidates;
    const [first] = host.selection.nodes;
    if (all.length && (key === 'pagedown' || key === 'pageup')) {
      const index = all.indexOf(first);
      host.select([all.at(key === 'pageup' ? Math.max(0, index) - 1 : (index + 1) % all.length)!]);
    } else if (first && key === 'escape') {
      host.select([]);
    } else if (first && (key === 'delete' || key === 'backspace')) {
      this.#transformer.deleteSelection();
    } else {
      return false;
    }
    return true;
  }
}
