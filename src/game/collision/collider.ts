import {
  box,
  type Box,
  type Clip,
  geometryBounds,
  include,
  invert,
  liveMatrix,
  type Matrix,
  messageOf,
  multiply,
  type Outline,
  outlineBounds,
  overlaps,
  type Point,
  rectOfBox,
  resolveClip,
  type SceneNode,
  scaleRangeOf,
  transformBox,
  transformPoint,
} from '../../core/extension.ts';
import { convex, type Convex } from './convex.ts';
import { decompose } from './decompose.ts';

/** With `oneWay` it is a platform, which stops only what comes down on it. */
export type ColliderOutline = Outline & { readonly oneWay?: boolean };

/** An element that stands for many fixed obstacles, as a tile map does. */
export interface ColliderSource {
  /** The outlines that touch an area. Both are in the element's own space. */
  collidersIn(area: Box): Iterable<ColliderOutline>;
  /** Its outlines have yet to load, so bodies with gravity wait for them. */
  readonly collidersPending?: boolean;
}

export const isSource = (element: object): boolean =>
  typeof (element as Partial<ColliderSource>).collidersIn === 'function';

const sourceOf = ({ element }: SceneNode): ColliderSource => element as object as ColliderSource;

/** The CSS shape of a node that replaces its parent's outline, and what that last resolved to. */
interface Hitbox {
  readonly shape: string;
  readonly oneWay: boolean;
  key?: string;
  clip?: Clip;
}

export const hitboxes = new WeakMap<SceneNode, Hitbox>();

/** One outline of a collider. Without one, the node's element is a source of many. */
interface Region {
  readonly node: SceneNode;
  readonly matrix: Matrix;
  readonly clip: Clip | undefined;
  readonly oneWay: boolean;
}

/** A convex part of a collider. */
export interface Piece extends Convex {
  /** The node whose outline it comes from. */
  readonly node: SceneNode;
  /** The collider's node, which is that one or a group around it. */
  readonly obstacle: SceneNode;
  readonly oneWay: boolean;
}

/** What is needed of a subject to move it. */
export interface Shape {
  readonly pieces: readonly Convex[];
  /** The least width of any of its outlines. */
  readonly thickness: number;
}

const polygons = new WeakMap<Outline, Point[][]>();

/** Where a node is solid at one moment, in the space of an ancestor. */
export class Collider implements Shape {
  readonly node: SceneNode;
  /** Around its own outlines. */
  readonly bounds = box();
  /** It holds a source of outlines, which may be anywhere. */
  boundless = false;
  readonly #regions: Region[] = [];
  #pieces: Piece[] | undefined;

  constructor(node: SceneNode, space: SceneNode | null | undefined) {
    this.node = node;
    this.#gather(node, liveMatrix(node, space));
  }

  /** Its own outlines. They are cut up only once something comes near. */
  get pieces(): Piece[] {
    return (this.#pieces ??= this.#regions.flatMap((region) => this.#place(region)));
  }

  /** One of its sources has yet to load. */
  get pending(): boolean {
    return this.#regions.some(({ node, clip }) => !clip && sourceOf(node).collidersPending);
  }

  get thickness(): number {
    return this.#regions.reduce((least, { matrix, clip }) => {
      if (!clip) return least;
      const { width, height } = rectOfBox(outlineBounds(clip.outline));
      return Math.min(least, Math.min(width, height) * scaleRangeOf(matrix)[0]);
    }, Infinity);
  }

  /** At least the pieces that touch an area. */
  piecesIn(area: Box): Piece[] {
    if (!this.boundless) return overlaps(this.bounds, area) ? this.pieces : [];
    return this.#regions
      .flatMap(({ node, matrix, clip }) => {
        const toLocal = !clip && invert(matrix);
        if (!toLocal) return [];
        const outlines = node.attempt('could not list its colliders', () => [
          ...sourceOf(node).collidersIn(transformBox(toLocal, area)),
        ]);
        return (outlines ?? []).flatMap((outline) =>
          this.#place({
            node,
            matrix,
            clip: { outline, rule: 'nonzero' },
            oneWay: !!outline.oneWay,
          }),
        );
      })
      .concat(this.pieces);
  }

  #place({ node, matrix, clip, oneWay }: Region): Piece[] {
    const parts = clip ? place(node, matrix, clip) : [];
    return parts.map(({ points, radius, bounds }) => ({
      points,
      radius,
      bounds,
      node,
      obstacle: this.node,
      oneWay,
    }));
  }

  /** Its hitboxes; else its source or its outline; else whatever its children have. */
  #gather(node: SceneNode, matrix: Matrix): void {
    const children = node.children?.list;
    const own = children?.filter((child) => hitboxes.has(child));
    const add = (clip?: Clip, oneWay = false): void => {
      this.#regions.push({ node, matrix, clip, oneWay });
      if (clip) include(this.bounds, transformBox(matrix, outlineBounds(clip.outline)));
      else this.boundless = true;
    };
    if (own?.length) {
      for (const hitbox of own.map((child) => hitboxes.get(child)!)) {
        const clip = resolveHitbox(hitbox, node);
        if (clip) add(clip, hitbox.oneWay);
      }
    } else if (isSource(node.element)) {
      add();
    } else if (node.outline) {
      add({ outline: node.outline, rule: node.style.fillRule });
    } else {
      for (const child of children ?? []) {
        if (!child.shown || child.isPart) continue;
        this.#gather(child, multiply(matrix, liveMatrix(child, node)));
      }
    }
  }
}

function resolveHitbox(hitbox: Hitbox, owner: SceneNode): Clip | undefined {
  const rect = rectOfBox(geometryBounds(owner));
  const key = Object.values(rect).join();
  if (key !== hitbox.key) hitbox.clip = resolveClip(hitbox.shape, rect);
  hitbox.key = key;
  return hitbox.clip;
}

function place(node: SceneNode, m: Matrix, { outline, rule }: Clip): Convex[] {
  const [least, greatest] = scaleRangeOf(m);
  if (!least) return [];
  if (outline.type === 'ellipse' && outline.radiusX === outline.radiusY) {
    const round = outline.radiusX > 0 && greatest - least < least * 1e-9;
    if (round) return [convex([transformPoint(m, outline.x, outline.y)], outline.radiusX * least)];
  }
  let parts = polygons.get(outline);
  if (!parts) {
    const filled = node.primitives.some(
      (part) => part.kind === 'path' && part.outline === outline && part.fill,
    );
    try {
      parts = decompose(outline, rule, filled);
    } catch (error) {
      node.fault('collider', `takes no part in collisions: ${messageOf(error)}`);
    }
    polygons.set(outline, (parts ??= []));
  }
  return parts.map((points) => convex(points.map(({ x, y }) => transformPoint(m, x, y))));
}
