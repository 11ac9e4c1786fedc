import { kebabCase, LIVE_ATTRIBUTES, type Protocols, THEMED } from '../core/extension.ts';
import { limits } from '../motion/limits.ts';
import { nudge } from '../motion/offsets.ts';

export type Properties = Readonly<Record<string, unknown>>;

/** What an edit did to one element. `null` is not being there; an element that is there has its `index` among its siblings. */
export interface EditChange {
  readonly element: Element;
  readonly before: Properties | null;
  readonly after: Properties | null;
}

/** A change that has been made, and can be taken back. */
export interface Edit {
  undo(): void;
  redo(): void;
  /** This and `reason` are for the `change` event. */
  readonly changes?: readonly EditChange[];
  readonly reason?: EditReason;
  /** Edits of one run that follow one another are undone together. */
  readonly run?: object | undefined;
}

export type EditReason =
  | 'move'
  | 'resize'
  | 'rotate'
  | 'reshape'
  | 'crop'
  | 'connect'
  | 'text'
  | 'insert'
  | 'delete'
  | 'assign'
  | 'reorder'
  | 'group'
  | 'ungroup'
  | 'custom'
  | 'undo'
  | 'redo';

/** The `detail` of a transformer's `change`. */
export interface EditDetail {
  readonly reason: EditReason;
  readonly changes: readonly EditChange[];
}

export class History {
  readonly done: Edit[] = [];
  undone: Edit[] = [];
  /** What the latest edit was part of. */
  #run: object | undefined;

  record(edit: Edit): void {
    const { run } = edit;
    const whole = run && run === this.#run ? sequence(this.done.pop(), edit)! : edit;
    if (this.done.push(whole) > limits.undoSteps) this.done.shift();
    this.undone = [];
    this.#run = run;
  }

  /** Returns what that has changed, if there was anything to undo or redo. */
  step(direction: 'undo' | 'redo'): readonly EditChange[] | undefined {
    const [from, to] = direction === 'undo' ? [this.done, this.undone] : [this.undone, this.done];
    const edit = from.pop();
    if (!edit) return;
    this.#run = undefined;
    to.push(edit);
    edit[direction]();
    return (direction === 'undo' ? inverse(edit) : edit).changes ?? [];
  }
}

export function inverse(edit: Edit): Edit {
  return {
    undo: () => edit.redo(),
    redo: () => edit.undo(),
    changes: edit.changes?.map(({ element, before, after }) => ({
      element,
      before: after,
      after: before,
    })),
  };
}

/** Several edits as one, with one change for each element. */
export function sequence(...some: (Edit | undefined)[]): Edit | undefined {
  const edits = some.filter((edit) => !!edit);
  if (!edits.length) return;
  const changes = new Map<Element, EditChange>();
  for (const { element, before, after } of edits.flatMap((edit) => edit.changes ?? [])) {
    const earlier = changes.get(element) ?? { before, after: null };
    changes.set(element, {
      element,
      before: earlier.before && { ...before, ...earlier.before },
      after: after && { ...earlier.after, ...after },
    });
  }
  return {
    undo: () => edits.toReversed().forEach((edit) => edit.undo()),
    redo: () => edits.forEach((edit) => edit.redo()),
    changes: [...changes.values()],
  };
}

/** Those that it has. One that it only inherits is `undefined`, so that writing it back leaves it inherited. */
export function readProperties(element: Element, names: readonly string[]): Properties {
  const given = (element as Element & Protocols)[LIVE_ATTRIBUTES]?.();
  const isInherited = (name: string): boolean =>
    name in THEMED && given?.has(kebabCase(name)) === false;
  const read = (name: string): unknown => (isInherited(name) ? undefined : element[name as never]);
  return Object.fromEntries(
    names.filter((name) => name in element).map((name) => [name, read(name)]),
  );
}

export function writeProperties(element: Element, values: Properties): void {
  nudge(element, () => Object.assign(element, values));
}

/** Those of some properties that are different in others. */
export const differing = (values: Properties, others: Properties): Properties =>
  Object.fromEntries(Object.entries(values).filter(([name, value]) => value !== others[name]));

/** Notes some properties as they are now. What it returns gives the edit since then, if there is one. */
export function watch(
  elements: readonly Element[],
  names: readonly string[],
): () => Edit | undefined {
  const starts = elements.map((element) => readProperties(element, names));
  return () => {
    const changes = elements.flatMap((element, i) => {
      const now = readProperties(element, names);
      const [before, after] = [differing(starts[i], now), differing(now, starts[i])];
      return Object.keys(after).length ? { element, before, after } : [];
    });
    const write = (side: 'before' | 'after') => (): void =>
      changes.forEach((change) => writeProperties(change.element, change[side]));
    return changes.length ? { undo: write('before'), redo: write('after'), changes } : undefined;
  };
}

export const inDocumentOrder = <T extends Element>(elements: readonly T[]): T[] =>
  elements.toSorted((a, b) =>
    a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1,
  );

/** The edit that has put siblings where they are now. */
export function insertion(elements: readonly Element[]): Edit {
  const places = inDocumentOrder(elements).map((element) => ({
    element,
    parent: element.parentNode!,
    next: element.nextSibling,
  }));
  const indexes = new Map([...(places[0]?.parent.children ?? [])].map((child, i) => [child, i]));
  return {
    undo: () => elements.forEach((element) => element.remove()),
    // The last goes back first, since it may be the one that another stood before.
    redo() {
      for (const { element, parent, next } of places.toReversed()) {
        parent.insertBefore(element, next?.parentNode === parent ? next : null);
      }
    },
    changes: places.map(({ element }) => ({
      element,
      before: null,
      after: { index: indexes.get(element) },
    })),
  };
}

/** Removes siblings. */
export function remove(elements: readonly Element[]): Edit {
  const edit = inverse(insertion(elements));
  edit.redo();
  return edit;
}
