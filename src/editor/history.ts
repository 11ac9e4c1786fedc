import { limits } from '../motion/limits.ts';
import { nudge } from '../motion/offsets.ts';

/** A change that has been made, and can be taken back. */
export interface Edit {
  undo(): void;
  redo(): void;
}

export class History {
  readonly done: Edit[] = [];
  undone: Edit[] = [];

  record(edit: Edit): void {
    if (this.done.push(edit) > limits.undoSteps) this.done.shift();
    this.undone = [];
  }

  /** Returns whether there was anything to undo or redo. */
  step(direction: keyof Edit): boolean {
    const [from, to] = direction === 'undo' ? [this.done, this.undone] : [this.undone, this.done];
    const edit = from.pop();
    if (!edit) return false;
    to.push(edit);
    edit[direction]();
    return true;
  }
}

type Properties = Record<string, unknown>;

/** Notes some properties as they are now. What it returns gives the edit since then, if there is one. */
export function watch(
  elements: readonly Element[],
  names: readonly string[],
): () => Edit | undefined {
  const read = (): Properties[] =>
    elements.map((element) =>
      Object.fromEntries(
        names.filter((name) => name in element).map((name) => [name, element[name as never]]),
      ),
    );
  const before = read();
  return () => {
    const after = read();
    const changes = elements.flatMap((element, i) =>
      Object.keys(after[i])
        .filter((name) => after[i][name] !== before[i][name])
        .map((name) => ({ element, name, i })),
    );
    const write = (values: Properties[]) => (): void => {
      for (const { element, name, i } of changes)
        nudge(element, () => Object.assign(element, { [name]: values[i][name] }));
    };
    return changes.length ? { undo: write(before), redo: write(after) } : undefined;
  };
}

/** The edit that has put elements where they are now. The other way round, it is their removal. */
export function insertion(elements: readonly Element[]): Edit {
  const places = [...elements]
    .sort((a, b) => (a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? 1 : -1))
    .map((element) => ({ element, parent: element.parentNode!, next: element.nextSibling }));
  return {
    undo: () => elements.forEach((element) => element.remove()),
    // The last goes back first, since it may be the one that another stood before.
    redo() {
      for (const { element, parent, next } of places) {
        parent.insertBefore(element, next?.parentNode === parent ? next : null);
      }
    },
  };
}
