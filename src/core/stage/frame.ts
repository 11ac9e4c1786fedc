import { Images } from '../assets/images.ts';
import { Pending } from '../assets/pending.ts';
import { Slots } from '../dom/slots.ts';
import { pollTextContent } from '../dom/text-content.ts';
import { syncTree } from '../dom/tree-sync.ts';
import type { Matrix, Point } from '../math/matrix.ts';
import type { Clock } from '../../motion/clock.ts';
import { ALL_RULES } from '../scene/dirty.ts';
import type { SceneNode } from '../scene/node.ts';
import { settle } from '../scene/settle.ts';
import { cascade } from '../style/cascade.ts';
import { CssReader } from '../style/css-reader.ts';
import { Probe } from '../style/probe.ts';
import { StyleWatcher } from '../style/style-watcher.ts';
import { Fonts } from '../text/fonts.ts';
import { Builder } from './builder.ts';
import type { Shell } from './shell.ts';

export interface UpdaterHost {
  wake(): void;
  afterFrame(callback: () => void): void;
}

/** What a family adds to the frames of a canvas. The steps are in the order of a frame. */
export interface Extension {
  readonly clock?: Clock;
  /** Runs before each drawn frame, with the seconds since the last. */
  tick?(dt: number): void;
  /** Runs once styles are known, and before nodes settle. */
  layOut?(): void;
  /** Runs once matrices and bounds are known. Returns whether it has changed them; it then runs again. */
  follow?(): boolean;
  /** Has the last word on which node is at a point of the scene. */
  redirect?(picked: SceneNode | null, point: Point): SceneNode | null;
}

/** Keeps two things that follow each other from doing so for ever. */
const MAX_PASSES = 12;

/** The first half of a frame: from the DOM, through style, to primitives, bounds and damage. */
export class Updater {
  readonly pending = new Pending();
  readonly extensions: Extension[] = [];
  readonly styles: StyleWatcher;
  readonly #root: SceneNode;
  readonly reader: CssReader;
  readonly #images = new Images(this.pending);
  readonly #fonts: Fonts;
  readonly builder: Builder;

  constructor(root: SceneNode, shell: Shell, { wake, afterFrame }: UpdaterHost) {
    const probe = new Probe(shell.probe);
    this.#root = root;
    this.reader = new CssReader(probe, Slots.reveal);
    this.styles = new StyleWatcher(root, this.reader, shell.sentinel, wake);
    this.#fonts = new Fonts(this.pending, shell.samples, wake);
    this.builder = new Builder(probe, this.#images, this.#fonts, this.pending, afterFrame);
  }

  start(signal: AbortSignal): void {
    this.#fonts.start(signal);
  }

  stop(): void {
    this.#root.scene!.clear();
    this.builder.release(this.#root);
    this.#images.sweep();
    this.#fonts.stop();
    this.styles.stop();
  }

  restyle(): void {
    this.styles.restyle();
    this.#fonts.invalidate();
  }

  release(node: SceneNode): void {
    this.builder.release(node);
  }

  /**
   * Marks what has changed outside the scene; `thorough` also looks where no observer has called.
   * Returns whether the page's CSS may have changed.
   */
  poll(thorough: boolean): boolean {
    pollTextContent();
    this.#fonts.poll(thorough);
    return this.styles.poll(thorough);
  }

  /** Brings the tree and the styles up to date. */
  prepare(): void {
    const root = this.#root;
    if (syncTree(root.scene!)) this.styles.treeChanged();
    const restyledAll = !!(root.dirty & ALL_RULES);
    cascade(root, this.reader);
    this.styles.follow(restyledAll);
  }

  run(toDevice: Matrix): void {
    const pass = (): void => {
      this.prepare();
      for (const extension of this.extensions) extension.layOut?.();
      settle(this.#root.scene!, toDevice, this.builder.rebuild);
    };
    const follow = (extension: Extension): number => {
      let round = 0;
      for (; round < MAX_PASSES && extension.follow?.(); round++) pass();
      return round;
    };
    pass();
    // One family can move what another has followed, as a plane moves the guest of a layer.
    if (this.extensions.map(follow).some(Boolean)) this.extensions.map(follow);
    this.#images.sweep();
  }
}
