import {
  angle,
  box,
  boxOutline,
  create,
  type DrawContext,
  type Drawing,
  extent,
  type Extent,
  flag,
  invisibleArea,
  keyword,
  MEASURE,
  NODE,
  type Outline,
  type Part,
  pathPrimitive,
  type Point,
  positive,
  positiveLength,
  type Presence,
  rectOfBox,
  rectOutline,
  type Size,
  type Stage,
  stageOf,
  whileStaged,
} from '../../src/core/extension.ts';
import { type Lens, toPicture } from '../../src/solid/lens.ts';
import { SPATIAL, type Spatial } from '../../src/solid/spatial.ts';
import { transformAll } from '../../src/solid/vector.ts';
import { World } from '../../src/solid/world.ts';
import { attribute, themed } from '../base/attribute.ts';
import { NcNative } from '../base/native.ts';
import { enlist } from './extension.ts';
import { listenForOrbit } from './orbit.ts';
import { triple } from './values.ts';

/**
 * A window onto a 3D scene, whose top-left is at `x`, `y`. It has the camera, and orders all the
 * faces inside it by depth.
 *
 * @tag nc-space
 * @fires {CustomEvent<null>} nc-orbit - The user has turned or zoomed the camera.
 */
export class NcSpace extends NcNative {
  /** Width, in px or as a percentage. Unset, it is the canvas's. */
  @attribute(extent) declare width: Extent | undefined;
  /** Height, in px or as a percentage. Unset, it is the canvas's. */
  @attribute(extent) declare height: Extent | undefined;
  /** Paint behind the scene. */
  @themed declare background: string;
  /** Whether things shrink with distance. */
  @attribute(keyword('perspective', 'orthographic'), 'perspective')
  declare projection: 'perspective' | 'orthographic';
  /** The x, y and z that the camera looks at, in px. It is in the middle of the window. */
  @attribute(triple, [0, 0, 0]) declare lookAt: readonly number[];
  /** Degrees that the camera has gone round `look-at`, to the right. */
  @attribute(angle, 0) declare yaw: number;
  /** Degrees that the camera has risen above `look-at`. */
  @attribute(angle, 0) declare pitch: number;
  /** From the camera to `look-at`, in px. The less, the stronger the perspective. */
  @attribute(positiveLength, 800) declare distance: number;
  /** What is closer to a perspective camera than this many px is cut away. */
  @attribute(positiveLength, 10) declare near: number;
  /** How large things are at `look-at`. */
  @attribute(positive, 1) declare zoom: number;
  /** Lets the user turn the camera by dragging or the arrow keys, and zoom it. */
  @attribute(flag, false, { changed: (space: NcSpace) => space.controlsChanged() })
  declare controls: boolean;
  /** The least `zoom` that the user can reach. */
  @attribute(positive, 0.25) declare minZoom: number;
  /** The greatest `zoom` that the user can reach. */
  @attribute(positive, 4) declare maxZoom: number;

  /** @internal */
  readonly world = new World(this[NODE]);
  protected readonly control = Object.assign(create('div'), { role: 'group' });
  #canvasSize: Size = { width: 0, height: 0 };

  constructor() {
    super();
    whileStaged(this[NODE], (stage) => {
      this.willSettle(stage);
      return enlist(stage, this);
    });
    listenForOrbit(this);
  }

  /** Where a point of the scene is in the window onto it; `undefined` if it is behind the camera. */
  project(x: number, y: number, z: number): Point | undefined {
    stageOf(this)?.update();
    const { lens } = this;
    const [point] = transformAll(lens.view, [x, y, z]);
    const [across, down] = toPicture(lens, point);
    return point[2] > lens.nearest ? undefined : { x: across, y: down };
  }

  /** @internal */
  get [SPATIAL](): Spatial {
    return { isSpace: true };
  }

  [MEASURE](): Outline {
    return boxOutline(this.lens.frame!);
  }

  /** @internal */
  get lens(): Lens {
    const { width = this.#canvasSize.width, height = this.#canvasSize.height } = this.boxSize;
    const distance = this.projection === 'perspective' ? this.distance : Infinity;
    return {
      view: new DOMMatrix()
        .rotateSelf(-this.pitch, 0, 0)
        .rotateSelf(0, -this.yaw, 0)
        .translateSelf(...this.lookAt.map((n) => -n)),
      distance,
      nearest: distance - this.near,
      zoom: this.zoom,
      centre: { x: width / 2, y: height / 2 },
      frame: box(0, 0, width, height),
    };
  }

  /** @internal */
  willSettle({ viewport }: Stage): void {
    const size = rectOfBox(viewport.visible);
    if (size.width !== this.#canvasSize.width || size.height !== this.#canvasSize.height)
      this.requestUpdate();
    this.#canvasSize = size;
  }

  protected override get presence(): Presence {
    return this.controls ? 'box' : 'none';
  }

  protected override get defaultCursor(): string {
    return this.controls ? 'grab' : '';
  }

  protected override draw(context: DrawContext): Drawing {
    const { lens, controls } = this;
    const frame = lens.frame!;
    const outline = rectOutline(0, 0, frame.maxX, frame.maxY);
    const visible = context.style.visibility !== 'hidden';
    const background = visible && context.paint(context.style.background, frame);
    const primitives: Part[] = [
      invisibleArea(frame, () => controls && visible),
      this.world.compose(context, lens),
    ];
    if (background) primitives.unshift(pathPrimitive(outline, background));
    return { outline, primitives, clips: true, honorsVisibility: true };
  }

  /** @internal */
  controlsChanged(): void {
    this.refreshPresence();
    this.setOnControl('tabindex', this.controls ? '0' : null);
    this.control.style.touchAction = this.controls ? 'none' : '';
  }
}
