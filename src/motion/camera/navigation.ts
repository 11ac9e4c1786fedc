import { arrowOf, clamp, type Grab, type Point, type Press } from '../../core/extension.ts';

export const CONTROLS = ['drag', 'wheel', 'scroll', 'pinch', 'keys'] as const;
export type CameraControl = (typeof CONTROLS)[number];

/** A camera, as its controls see it. Points are in the canvas's logical pixels. */
export interface Navigable {
  readonly element: Element;
  allows(control: CameraControl): boolean;
  /** The power to which each step of zoom is raised. Fingers keep to what they hold. */
  zoomSpeed(): number;
  /** Zooms by a factor, and brings what is at one point to another. */
  carry(from: Point, to: Point, factor?: number): void;
  centre(): Point;
  /** Goes back to the view that it had before the user first changed it. */
  home(): void;
  showPanning(on: boolean): void;
}

/** Pixels of scrolling that double the zoom: with a wheel, and with a pinch on a touchpad. */
const PER_DOUBLING = { wheel: 400, pinch: 70 };
/** Pixels in each `deltaMode`: a pixel, a line and a page. */
const DELTA_UNITS = [1, 32, 600];
/** A wheel with Ctrl held looks like a pinch, but comes in far greater steps. */
const MAX_PINCH_STEP = 25;
const KEY_STEP = 40;
const KEY_ZOOM = new Map([
  ['+', 1.25],
  ['=', 1.25],
  ['-', 0.8],
]);

/** Turns drags, pinches, wheels and keys into moves of a camera. */
export class Navigation {
  readonly #camera: Navigable;
  readonly #pointers = new Map<number, Point>();

  constructor(camera: Navigable) {
    this.#camera = camera;
  }

  /** Whether it has a finger already, which another would make a pinch with. */
  get isHeld(): boolean {
    return this.#pointers.size > 0;
  }

  /** Moves the view by a distance on the canvas. */
  panBy({ x, y }: Point): void {
    const centre = this.#camera.centre();
    this.#camera.carry({ x: centre.x + x, y: centre.y + y }, centre);
  }

  grab({ event, point }: Press): Grab | undefined {
    const camera = this.#camera;
    const pointers = this.#pointers;
    const { pointerId, pointerType, button } = event;
    const pinches = pointerType === 'touch' && camera.allows('pinch');
    if (button > 1 || !(pinches || camera.allows('drag'))) return;
    const active = (): boolean => camera.allows('drag') || pointers.size > 1;
    pointers.set(pointerId, point);
    return {
      element: camera.element,
      get holdsTouch() {
        return active();
      },
      move: (to) => {
        const before = this.#spread();
        pointers.set(pointerId, to);
        const after = this.#spread();
        if (!active()) return;
        camera.showPanning(true);
        camera.carry(
          before,
          after,
          pinches && before.radius && after.radius ? after.radius / before.radius : 1,
        );
      },
      release: () => {
        pointers.delete(pointerId);
        if (!pointers.size) camera.showPanning(false);
      },
    };
  }

  /** Returns whether it has used the event. */
  wheel({ deltaX, deltaY, deltaMode, ctrlKey, metaKey, shiftKey }: WheelEvent, at: Point): boolean {
    const camera = this.#camera;
    const [dx, dy] = [deltaX, deltaY].map((delta) => delta * DELTA_UNITS[deltaMode]);
    if (ctrlKey || metaKey) {
      if (!(['pinch', 'wheel', 'scroll'] as const).some((control) => camera.allows(control)))
        return false;
      this.#zoom(at, 2 ** (-clamp(dy, -MAX_PINCH_STEP, MAX_PINCH_STEP) / PER_DOUBLING.pinch));
    } else if (camera.allows('scroll')) {
      const [across, down] = shiftKey && !dx ? [dy, 0] : [dx, dy];
      camera.carry(at, { x: at.x - across, y: at.y - down });
    } else if (camera.allows('wheel') && dy) {
      this.#zoom(at, 2 ** (-dy / PER_DOUBLING.wheel));
    } else {
      return false;
    }
    return true;
  }

  /** Returns whether it has used the event. */
  key(event: KeyboardEvent): boolean {
    const camera = this.#camera;
    if (!camera.allows('keys') || event.ctrlKey || event.metaKey || event.altKey) return false;
    const centre = camera.centre();
    const way = arrowOf(event);
    const factor = KEY_ZOOM.get(event.key);
    const step = KEY_STEP * (event.shiftKey ? 4 : 1);
    if (way) this.panBy({ x: way.x * step, y: way.y * step });
    else if (factor) this.#zoom(centre, factor);
    else if (event.key === '0' || event.key === 'Home') camera.home();
    else return false;
    return true;
  }

  #zoom(about: Point, factor: number): void {
    this.#camera.carry(about, about, factor ** this.#camera.zoomSpeed());
  }

  /** The middle of the pointers, and how far they are from it. */
  #spread(): Point & { radius: number } {
    const points = [...this.#pointers.values()];
    const mean = (of: (point: Point) => number): number =>
      points.reduce((sum, point) => sum + of(point), 0) / points.length;
    const [x, y] = [mean((point) => point.x), mean((point) => point.y)];
    return { x, y, radius: mean((point) => Math.hypot(point.x - x, point.y - y)) };
  }
}
