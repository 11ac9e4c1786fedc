import type { Point } from '../math/matrix.ts';
import { GEOMETRY } from '../scene/dirty.ts';
import type { DrawContext, Drawing } from '../scene/drawing.ts';
import type { SceneNode } from '../scene/node.ts';
import { forEachNode } from '../scene/scene.ts';
import { messageOf } from '../values/messages.ts';
import { shared } from '../version.ts';
import type { Clock } from './clock.ts';
import type { Stage } from './stage.ts';

/** What an extension does on one canvas. The hooks are in the order of a frame. */
export interface ExtensionHooks {
  /** Becomes the canvas's `clock`, unless an earlier extension has one. */
  readonly clock?: Clock;
  /** Runs before each drawn frame, with the seconds since the last. */
  tick?(dt: number): void;
  /**
   * Runs for each element that is new, or whose attributes, style or children have changed, but not
   * for a mere move. One change can bring several calls.
   */
  nodeChanged?(node: SceneNode): void;
  /**
   * Runs once styles are known, before anything is drawn. Return `true` after adding or changing
   * elements, to have the tree and the styles read again first.
   */
  layout?(): boolean | void;
  /** Can change what an element has just drawn. */
  draw?(node: SceneNode, drawing: Drawing, context: DrawContext): Drawing;
  /** Runs once matrices and bounds are known. If it changes the scene, the update goes round again. */
  adjust?(): void;
  /** Runs after a frame in which the scene changed. This is the time to fire events. */
  follow?(): void;
  /** Whether the extension places a node by the canvas's height. `height="auto"` leaves it out. */
  followsView?(node: SceneNode): boolean;
  /** Has the last word on which node is at a point, in the canvas's logical pixels. */
  pick?(picked: SceneNode | null, point: Point): SceneNode | null;
}

/** Something that joins the frames of every canvas. */
export interface Extension<Hooks extends ExtensionHooks = ExtensionHooks> {
  /** Names it in errors. No two extensions can share one. */
  readonly name: string;
  /** In each phase, a lower order runs first. The kit's own are below the default of 1000. */
  readonly order?: number;
  /** Attributes that it reads from any element. A change to one calls `nodeChanged`. */
  readonly attributes?: readonly string[];
  /** Is called once for each canvas. */
  install(stage: Stage): Hooks;
}

const DEFAULT_ORDER = 1000;

const registry = shared('extensions', () => ({
  extensions: [] as Extension[],
  listeners: new Set<() => void>(),
}));

/**
 * Adds an extension to every canvas, those already in the page included.
 *
 * @example
 * defineExtension({ name: 'log', install: () => ({ tick: (dt) => console.log(dt) }) });
 */
export function defineExtension(extension: Extension): void {
  const known = registry.extensions.find(({ name }) => name === extension.name);
  if (known === extension) return;
  if (known) throw new Error(`There is already an extension named "${extension.name}"`);
  registry.extensions.push(extension);
  for (const listener of registry.listeners) listener();
}

/** Whether some extension reads this attribute. @internal */
export function isExtensionAttribute(name: string): boolean {
  return registry.extensions.some(({ attributes }) => attributes?.includes(name));
}

/** Calls back whenever an extension is defined, until the signal aborts. @internal */
export function onExtensionDefined(listener: () => void, signal: AbortSignal): void {
  registry.listeners.add(listener);
  signal.addEventListener('abort', () => registry.listeners.delete(listener));
}

/** One extension on one canvas. @internal */
export class InstalledExtension {
  readonly name: string;
  readonly order: number;
  readonly hooks: ExtensionHooks;

  constructor(extension: Extension, stage: Stage) {
    this.name = extension.name;
    this.order = extension.order ?? DEFAULT_ORDER;
    this.hooks = this.attempt(stage.root, 'install', () => extension.install(stage)) ?? {};
  }

  /** Runs a hook. What that throws is a fault of the node that it ran for. */
  attempt<T>(node: SceneNode, hook: string, call: () => T): T | undefined {
    try {
      return call();
    } catch (error) {
      const problem = `had the extension "${this.name}" fail in ${hook}: ${messageOf(error)}`;
      node.fault(`${this.name} ${hook}`, problem);
    }
  }
}

/** The extensions of one canvas. @internal */
export class Extensions {
  /** In the order in which they run. */
  list: readonly InstalledExtension[] = [];
  /** Those with a hook that runs for every changed node. */
  noticing: readonly InstalledExtension[] = [];
  drawing: readonly InstalledExtension[] = [];
  readonly #stage: Stage;
  #seen = 0;

  constructor(stage: Stage) {
    this.#stage = stage;
  }

  /** Installs those that have been defined since the last call. */
  installNew(): void {
    const stage = this.#stage;
    while (this.#seen < registry.extensions.length) {
      const extension = registry.extensions[this.#seen++];
      const installed = new InstalledExtension(extension, stage);
      this.list = [...this.list, installed].sort((a, b) => a.order - b.order);
      this.noticing = this.list.filter(({ hooks }) => hooks.nodeChanged);
      this.drawing = this.list.filter(({ hooks }) => hooks.draw);
      if (extension.attributes) stage.styles.watchAttributes(extension.attributes);
      // The scene may have been drawn without it.
      forEachNode(stage.root, (node) => node.mark(GEOMETRY));
    }
  }
}
