import { type SceneNode, whileStaged } from '../core/extension.ts';
import { clockOf, type FrameClock, type Phase, type Ticker } from './clock.ts';

/** Has the clock of a node's canvas call back, while this is `running` and the node is in a scene. */
export class Ticking implements Ticker {
  readonly node: SceneNode;
  readonly advance: (dt: number) => void;
  ornamental = false;
  passive = false;
  readonly #phase: Phase;
  #clock: FrameClock | undefined;
  #running = false;

  constructor(node: SceneNode, advance: (dt: number) => void, phase: Phase = 'move') {
    this.node = node;
    this.advance = advance;
    this.#phase = phase;
    whileStaged(node, (stage) => {
      this.#clock = clockOf(stage);
      this.#sync();
      return () => {
        this.#clock!.delete(this);
        this.#clock = undefined;
      };
    });
  }

  /** The clock of its canvas, while it is in one. */
  get clock(): FrameClock | undefined {
    return this.#clock;
  }

  /** Clear it whenever there is nothing to do, so that the canvas can rest. */
  get running(): boolean {
    return this.#running;
  }

  set running(running: boolean) {
    if (running === this.#running) return;
    this.#running = running;
    this.#sync();
  }

  #sync(): void {
    if (this.#running) this.#clock?.add(this, this.#phase);
    else this.#clock?.delete(this);
  }
}
