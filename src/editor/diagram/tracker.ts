import {
  DESCENDANT,
  type Matrix,
  sameMatrix,
  type SceneNode,
  type Stage,
  whileStaged,
} from '../../core/extension.ts';

/** What a follower's place depends on. */
export interface Dependencies {
  /** Nodes whose matrix matters, and whether they show. */
  readonly places?: readonly SceneNode[];
  /** Nodes whose outline or content matters. */
  readonly shapes?: readonly SceneNode[];
}

/** Something that is placed by other nodes. */
export interface Follower {
  readonly node: SceneNode;
  /** It is placed before those that are not, since they can depend on it. */
  readonly early?: boolean;
  /** Looks up the elements that it names. Returns whether they are other ones now. */
  resolve?(find: Finder): boolean;
  /** Catches up with the settled scene. */
  place(find: Finder): Dependencies;
}

export type Finder = (reference: string | Element | undefined) => Element | undefined;

/** The followers of one node. */
interface Watch {
  readonly places: Set<Follower>;
  readonly shapes: Set<Follower>;
  readonly stop: () => void;
}

const KINDS = ['places', 'shapes'] as const;
const trackers = new WeakMap<Stage, Tracker>();

/** The tracker of a stage, if it has ever had a follower. */
export const trackerOf = (stage: Stage): Tracker | undefined => trackers.get(stage);

/** Keeps a follower placed while it is in a scene. Returns a function that asks for it to be placed again. */
export function follow(follower: Follower): () => void {
  let tracker: Tracker | undefined;
  const invalidate = (): void => tracker?.invalidate(follower);
  follower.node.observe({ propertyChanged: invalidate });
  whileStaged(follower.node, (stage) => {
    if (!trackers.has(stage)) trackers.set(stage, new Tracker(stage));
    tracker = trackers.get(stage)!;
    tracker.add(follower);
    return () => {
      tracker!.delete(follower);
      tracker = undefined;
    };
  });
  return () => {
    invalidate();
    follower.node.mark(DESCENDANT);
  };
}

/** Places the followers of one canvas. A move costs only what depends on the nodes that moved. */
export class Tracker {
  readonly #stage: Stage;
  readonly #followers = new Map<Follower, Dependencies>();
  readonly #watches = new Map<SceneNode, Watch>();
  readonly #stale = new Set<Follower>();
  readonly #renames: MutationObserver;
  /** The scene's `structureVersion` when selectors were last looked up. */
  #version = -1;
  /** Some selector has looked at a class. */
  #byClass = false;

  constructor(stage: Stage) {
    this.#stage = stage;
    this.#renames = new MutationObserver((records) => {
      if (!this.#affectSelectors(records)) return;
      this.#version = -1;
      stage.root.mark(DESCENDANT);
    });
  }

  add(follower: Follower): void {
    if (!this.#followers.size) {
      this.#renames.observe(this.#stage.element, {
        subtree: true,
        attributeFilter: ['id', 'class'],
      });
    }
    this.#followers.set(follower, {});
    this.#stale.add(follower);
  }

  delete(follower: Follower): void {
    this.#depend(follower, {});
    this.#followers.delete(follower);
    if (!this.#followers.size) this.#renames.disconnect();
    this.#stale.delete(follower);
  }

  invalidate(follower: Follower): void {
    this.#stale.add(follower);
  }

  adjust(): void {
    const { scene } = this.#stage;
    const found = new Map<string, Element | null>();
    if (
      this.#affectSelectors(this.#renames.takeRecords()) ||
      this.#version !== scene.structureVersion
    ) {
      this.#version = scene.structureVersion;
      for (const follower of this.#followers.keys()) {
        if (follower.resolve?.(this.#finder(follower, found))) this.#stale.add(follower);
      }
    }
    const { revision } = scene;
    for (const early of [true, false]) {
      for (const follower of [...this.#stale]) {
        if (!!follower.early !== early) continue;
        this.#stale.delete(follower);
        const place = (): Dependencies => follower.place(this.#finder(follower, found));
        this.#depend(follower, follower.node.attempt('could not be placed', place) ?? {});
      }
      // The rest wait for the next round, in which these have settled.
      if (scene.revision !== revision) return;
    }
  }

  #affectSelectors(records: MutationRecord[]): boolean {
    return records.some(({ attributeName }) => attributeName === 'id' || this.#byClass);
  }

  /** A follower in a shadow root looks there first, so that copies of a component keep to themselves. */
  #finder({ node }: Follower, found: Map<string, Element | null>): Finder {
    return (reference) => {
      if (typeof reference !== 'string') return reference;
      this.#byClass ||= /\.|class/.test(reference);
      const canvas = this.#stage.element;
      const root = node.element.getRootNode() as ParentNode;
      const inside = root !== canvas.getRootNode() && root.querySelector(reference);
      if (inside) return inside;
      if (!found.has(reference)) found.set(reference, canvas.querySelector(reference));
      return found.get(reference) ?? undefined;
    };
  }

  #depend(follower: Follower, next: Dependencies): void {
    const before = this.#followers.get(follower)!;
    this.#followers.set(follower, next);
    for (const kind of KINDS) {
      for (const node of next[kind] ?? []) this.#watch(node)[kind].add(follower);
    }
    for (const kind of KINDS) {
      for (const node of before[kind] ?? []) {
        const watch = this.#watches.get(node);
        if (!watch || next[kind]?.includes(node)) continue;
        watch[kind].delete(follower);
        if (watch.places.size || watch.shapes.size) continue;
        watch.stop();
        this.#watches.delete(node);
      }
    }
  }

  #watch(node: SceneNode): Watch {
    const known = this.#watches.get(node);
    if (known) return known;
    const [places, shapes] = [new Set<Follower>(), new Set<Follower>()];
    const wake = (followers: Set<Follower>): void =>
      followers.forEach((one) => this.#stale.add(one));
    let matrix: Matrix = { ...node.matrix };
    let { shown } = node;
    // A group is settled for any change inside it, which mostly leaves it where it was.
    const moved = (): void => {
      if (shown === node.shown && sameMatrix(matrix, node.matrix)) return;
      [matrix, shown] = [{ ...node.matrix }, node.shown];
      wake(places);
    };
    const stop = node.observe({
      moved,
      settled() {
        moved();
        wake(shapes);
      },
      sceneChanged() {
        wake(places);
        wake(shapes);
      },
    });
    const watch = { places, shapes, stop };
    this.#watches.set(node, watch);
    return watch;
  }
}
