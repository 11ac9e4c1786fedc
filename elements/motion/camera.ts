import {
  centerOfBox,
  clamp,
  denoise,
  fire,
  flag,
  keyword,
  liveMatrix,
  makeFocusable,
  NODE,
  nodeOf,
  oneOrTwo,
  PixelCache,
  type Point,
  positive,
  type Rect,
  type SceneNode,
  sceneSpaceOf,
  seconds,
  size,
  stageOf,
  stageOfNode,
  text,
  TRANSFORM,
  untransformPoint,
  type ValueType,
  whileStaged,
} from '../../src/core/extension.ts';
import { type CameraControl, CONTROLS, Navigation } from '../../src/motion/camera/navigation.ts';
import { forgetView, storedView, storeView } from '../../src/motion/camera/stored-view.ts';
import { centreKeeping, type View } from '../../src/motion/camera/view.ts';
import { nudge } from '../../src/motion/offsets.ts';
import { Ticking } from '../../src/motion/ticking.ts';
import { attribute } from '../base/attribute.ts';
import { NcLens } from './lens.ts';
import { reference, resolveReference } from './reference.ts';

const DEFAULT_CONTROLS = 'drag wheel pinch keys';
const DEFAULT_ZOOMS = { least: 0.1, most: 10 };
/** Screen pixels from its goal at which a lagging camera has arrived. */
const NEAR_ENOUGH = 0.05;

const controls: ValueType<string> = {
  expected: `no value, or some of ${CONTROLS.join(', ')}`,
  parse(value) {
    if (typeof value === 'boolean') return value ? DEFAULT_CONTROLS : '';
    const list = text.parse(value)?.toLowerCase();
    const valid = list?.split(/\s+/).every((word) => CONTROLS.includes(word as CameraControl));
    return list === '' ? DEFAULT_CONTROLS : valid ? list : undefined;
  },
};

/**
 * Shows its children as a world that can be panned, zoomed and turned. `x`, `y` is the point of the
 * world in the middle of the view.
 *
 * @tag nc-camera
 * @fires {CustomEvent<View>} nc-view - After a frame in which the view changed.
 * @cssstate panning - The user is dragging the view.
 */
export class NcCamera extends NcLens {
  /** Keeps all its content in view, or the view covered by it, until the user moves it or its content. */
  @attribute(keyword('none', 'contain', 'cover'), 'none') declare fit: 'none' | 'contain' | 'cover';
  /** What it keeps in the middle: a selector, or an element. */
  @attribute(reference) declare follow: string | Element | undefined;
  /** Width and height, in screen px, of the middle part in which what it follows moves freely. */
  @attribute(oneOrTwo(size, 'sizes')) declare deadZone: readonly number[] | undefined;
  /** Seconds in which it makes up about two thirds of its distance to what it follows. */
  @attribute(seconds, 0) declare lag: number;
  /** What the user can move it by: `drag`, `wheel`, `pinch` and `keys` when bare; also `scroll`. */
  @attribute(controls, '', { changed: (camera: NcCamera) => camera.syncFocus() })
  declare controls: string;
  /** A factor on how fast the wheel, a touchpad and the keys zoom. */
  @attribute(positive, 1) declare zoomSpeed: number;
  /** A key under which the browser keeps the view for the next visit. */
  @attribute(text, '') declare remember: string;
  /** Draws every frame afresh. Otherwise a view of 5,000 elements or more reuses pixels as it moves. */
  @attribute(flag, false) declare exact: boolean;

  readonly #navigation = new Navigation({
    element: this,
    allows: (control) => this.controls.includes(control),
    zoomSpeed: () => this.zoomSpeed,
    carry: (from, to, factor) => this.#carry(from, to, factor),
    centre: () => centerOfBox(this.portOnCanvas),
    home: () => Object.assign(this, this.#home),
    showPanning: (on) => {
      this[NODE].setState('panning', on);
    },
  });
  readonly #chase = new Ticking(this[NODE], (dt) => this.#approach(dt), 'react');

  #home: Partial<NcCamera> | undefined;
  /** The default zooms, and any beyond them that it has had, which the user can go back to. */
  #zooms = DEFAULT_ZOOMS;
  #followed: Element | undefined;
  #recalled = '';
  #announced = '';
  #unfocus: (() => void) | undefined;

  constructor() {
    super();
    this[NODE].cache = new PixelCache(this[NODE], () =>
      this.cache ? 'always' : this.exact ? 'never' : 'moving',
    );
    whileStaged(this[NODE], () => {
      this.syncFocus();
      return () => this.syncFocus();
    });
    // Refitting to what is being dragged would pull it away from the pointer.
    for (const type of ['nc-dragstart', 'nc-transform'])
      this.addEventListener(type, () => this.#leaveHome());
  }

  /** Shows an element, a box of the world, or all its content, as large as fits. */
  fitTo(content?: Element | Rect): void {
    Object.assign(this, this.viewOf(content), { fit: 'none' });
  }

  /** Zooms by a factor, and keeps a point of the canvas still. The default is the view's middle. */
  zoomBy(factor: number, about?: Point): void {
    stageOf(this)?.update();
    about ??= centerOfBox(this.portOnCanvas);
    this.#carry(about, about, factor);
  }

  /** @internal */
  get navigation(): Navigation {
    return this.#navigation;
  }

  /** @internal */
  syncFocus(): void {
    const stage = stageOfNode(this[NODE]);
    this.#unfocus?.();
    const label = this.ariaLabel ?? 'Arrow keys pan, plus and minus zoom';
    this.#unfocus =
      stage && this.controls.includes('keys') ? makeFocusable(stage, label) : undefined;
  }

  /**
   * Pans just far enough to show something that has taken the focus.
   * @internal
   */
  reveal(element: Element): void {
    const { minX, minY, maxX, maxY } = this.boundsOf(element);
    const { left, top, right, bottom } = this.visibleRect;
    const dx = clamp(0, maxX - right, minX - left);
    const dy = clamp(0, maxY - bottom, minY - top);
    if (dx || dy) this.#moveTo({ x: this.x + dx, y: this.y + dy });
  }

  /**
   * Applies all that decides its view. Returns whether that has changed the view.
   * @internal
   */
  aim(): boolean {
    const node = this[NODE];
    this.measurePort();
    this.#recall();
    if (this.fit !== 'none') Object.assign(this, this.viewOf(this, this.fit));
    this.zoom = clamp(this.zoom, this.minZoom, this.maxZoom);
    const followed = this.#followed;
    const goal = this.#goal();
    const lags = this.lag > 0 && followed === this.#followed && !!followed;
    this.#chase.running = lags && (goal.x !== this.x || goal.y !== this.y);
    this.#moveTo(lags ? this.allowed(this) : goal);
    if (node.dirty & TRANSFORM) return true;
    this.#announce();
    return false;
  }

  #goal(): Point {
    const node = this[NODE];
    const element = resolveReference(node, this.follow);
    const target = nodeOf(element);
    this.#followed = target?.scene === node.scene ? element : undefined;
    if (!this.#followed) return this.allowed(this);
    const { e, f } = liveMatrix(target!);
    const { x, y } = target!.outline
      ? centerOfBox(this.boundsOf(element!))
      : untransformPoint(liveMatrix(node), e, f);
    const [width = 0, height = width] = this.deadZone ?? [];
    const kept = centreKeeping(this, { x, y }, { width, height });
    const still = Math.hypot(kept.x - this.x, kept.y - this.y) * this.zoom < 1e-6;
    return this.allowed(still ? this : { x: denoise(kept.x), y: denoise(kept.y) });
  }

  #approach(dt: number): void {
    const { x, y } = this.#goal();
    const [dx, dy] = [this.x - x, this.y - y];
    const left = Math.hypot(dx, dy) * this.zoom < NEAR_ENOUGH ? 0 : Math.exp(-dt / this.lag);
    this.#moveTo({ x: x + dx * left, y: y + dy * left });
    this.#chase.running = left > 0;
  }

  #carry(from: Point, to: Point, factor = 1): void {
    const held = this.toWorld(from);
    const { zoom } = this;
    const { least, most } = this.#zooms;
    this.#zooms = { least: Math.min(zoom, least), most: Math.max(zoom, most) };
    const { minZoom = this.#zooms.least, maxZoom = this.#zooms.most } = this;
    this.#leaveHome();
    this.zoom = clamp(zoom * factor, minZoom, maxZoom);
    const now = untransformPoint(liveMatrix(this[NODE]), to.x, to.y);
    this.#moveTo(
      this.allowed({ x: denoise(this.x + held.x - now.x), y: denoise(this.y + held.y - now.y) }),
    );
  }

  #moveTo({ x, y }: Point): void {
    nudge(this, () => Object.assign(this, { x, y }));
  }

  #leaveHome(): void {
    this.#home ??= { ...this.pose, fit: this.fit };
    this.fit = 'none';
  }

  #recall(): void {
    if (this.#recalled === this.remember) return;
    this.#recalled = this.remember;
    const view = this.remember && storedView(this.remember);
    if (!view) return;
    this.#leaveHome();
    Object.assign(this, view);
  }

  #announce(): void {
    const { pose } = this;
    const before = this.#announced;
    this.#announced = JSON.stringify(pose);
    if (before === this.#announced) return;
    stageOfNode(this[NODE])!.afterFrame(() => {
      if (this.#announced !== JSON.stringify(pose)) return;
      // A view that is fitted to its content will be again, whatever size the next visit has.
      if (this.remember && this.fit !== 'none') forgetView(this.remember);
      else if (this.remember && (this.#home || before)) storeView(this.remember, pose);
      fire<View>(this, 'nc-view', pose);
    });
  }
}

/** The nearest camera that is the node's element or holds it. */
export function cameraOf(node: SceneNode | null): NcCamera | undefined {
  const element = sceneSpaceOf(node)?.element;
  return element instanceof NcCamera ? element : undefined;
}
