import type { Grab, Point, Press } from '../../src/core/extension.ts';
import type { Navigation } from '../../src/motion/camera/navigation.ts';

/** A finger's edit, which is taken back and given to the camera when a second finger makes it a pinch. */
export class PinchHandover implements Grab {
  readonly element: Element;
  /** The finger is still down. */
  held = true;
  #grab: Grab | undefined;
  #press: Press;
  #started = false;

  constructor(grab: Grab, press: Press) {
    this.element = grab.element;
    this.#grab = grab;
    this.#press = press;
  }

  handTo(navigation: Navigation): void {
    if (this.#started) this.#grab!.end?.(true);
    this.#grab!.release?.(false);
    this.#grab = navigation.grab(this.#press);
  }

  start(): boolean {
    return (this.#started = this.#grab?.start?.() ?? true);
  }

  move(point: Point, event: PointerEvent): void {
    this.#press = { ...this.#press, point };
    this.#grab?.move(point, event);
  }

  end(cancelled: boolean): void {
    this.#grab?.end?.(cancelled);
  }

  release(clicked: boolean): void {
    this.held = false;
    this.#grab?.release?.(clicked);
  }
}
