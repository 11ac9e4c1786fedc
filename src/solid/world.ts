import { boxOutline } from '../core/geometry/outline.ts';
import { type Box, box, include, inflate, isEmpty, transformBox } from '../core/math/box.ts';
import { invert, type Point } from '../core/math/matrix.ts';
import type { Batch } from '../core/primitives/primitives.ts';
import { CHILDREN, DESCENDANT, GEOMETRY, TRANSFORM } from '../core/scene/dirty.ts';
import type { DrawContext } from '../core/scene/drawing.ts';
import type { SceneNode } from '../core/scene/node.ts';
import { createPart } from '../core/scene/parts.ts';
import type { Stage } from '../core/stage/stage.ts';
import { resolveEffects } from '../core/style/effects.ts';
import { depthOrder } from './depth-order.ts';
import { FlatContent, impose } from './flat-content.ts';
import { type Lens, VANISH } from './lens.ts';
import { STUDIO_LIGHTS } from './light.ts';
import { batchOf, pieceContains } from './paint-pieces.ts';
import { boundsOfPoints, type Piece, piecesOf } from './pieces.ts';
import { spatialOf } from './spatial.ts';
import { type Member, survey } from './survey.ts';

/** Whether anything has changed under a node, other than what lies on its planes. */
function hasChanged({ children }: SceneNode): boolean {
  return !!children?.changed.some(
    (child) => child.dirty & ~DESCENDANT || (!spatialOf(child).corner && hasChanged(child)),
  );
}

/** Draws nothing, but has a size. */
export function blank(bounds: Box, solid = false): Batch {
  return { kind: 'batch', bounds, render() {}, contains: () => solid };
}

/**
 * One 3D scene. Its root draws every face in it, in runs with the content of planes between them.
 * The elements inside draw nothing, and are only told where they came out.
 * @internal
 */
export class World {
  readonly root: SceneNode;
  readonly #flat = new FlatContent();
  readonly #parts: SceneNode[] = [];
  #lens!: Lens;
  #members: Member[] = [];
  #pieces: Piece[] = [];
  /** What each part draws, and the plane that it stands in for, if it does. */
  #layers: [Batch, Member?][] = [];
  #boxes = new Map<SceneNode, Box>();
  #composed = false;
  #touched = false;

  constructor(root: SceneNode) {
    this.root = root;
  }

  /** Around the faces of all in it, without strokes. */
  get bounds(): Box {
    return this.#boxes.get(this.root) ?? box();
  }

  /** Call before nodes settle. */
  check(): void {
    const { root } = this;
    this.#touched = !!root.dirty;
    if (root.dirty & CHILDREN || hasChanged(root)) root.mark(GEOMETRY);
  }

  /** Makes the picture. Returns the first run of faces, for the root to draw. */
  compose(context: DrawContext, lens: Lens): Batch {
    const { members, bodies, lights } = survey(this.root, lens, context);
    const seen = bodies.map((body, i) =>
      piecesOf(body, lens, lights.length ? lights : STUDIO_LIGHTS, i),
    );
    this.#boxes = new Map();
    for (const pieces of seen.filter(({ length }) => length)) {
      const bounds = pieces.reduce(
        (all, piece) => include(all, piece.matrix ? piece.bounds : boundsOfPoints(piece.points)),
        box(),
      );
      for (let up = pieces[0].node; up !== this.root.parent; up = up.parent!) {
        this.#boxes.set(up, include(this.#boxes.get(up) ?? box(), bounds));
      }
    }
    const pieces = (this.#pieces = depthOrder(seen));
    const alone = pieces.length < 2;
    let start = 0;
    this.#layers = [];
    const planes = new Map(members.filter(({ content }) => content).map((one) => [one.node, one]));
    pieces.forEach(({ node, front, bounds }, i) => {
      const plane = planes.get(node);
      if (!plane || !front || node === this.root) return;
      // What is on a plane can reach beyond it.
      const reach =
        lens.frame ?? inflate(bounds, bounds.maxX - bounds.minX + bounds.maxY - bounds.minY);
      this.#layers.push(
        [batchOf(pieces.slice(start, (start = i + 1)), alone)],
        [blank(transformBox(invert(plane.place) ?? VANISH, reach)), plane],
      );
    });
    this.#layers.push([batchOf(pieces.slice(start), alone)]);
    this.#lens = lens;
    this.#members = members;
    this.#composed = true;
    return this.#layers.shift()![0];
  }

  /** Call once nodes have settled. Returns whether they have to again. */
  follow(stage: Stage): boolean {
    const [composed, touched] = [this.#composed, this.#touched];
    this.#composed = this.#touched = false;
    if (!this.root.children || !(composed || touched)) return false;
    if (composed) this.#assignParts();
    this.#flat.flatten();
    for (const { node, place, parentPlace, opacity, content } of this.#members) {
      if (content) {
        const shown = this.#pieces.some((piece) => piece.node === node && piece.front);
        this.#flat.fit(node, place, this.#lens, shown ? content : undefined);
      }
      if (node === this.root || !(composed || content)) continue;
      const bounds = transformBox(invert(place) ?? VANISH, this.#boxes.get(node) ?? box());
      if (!content) node.outline = isEmpty(bounds) ? undefined : boxOutline(bounds);
      const { probe } = stage.updater.builder;
      // No ancestor is drawn around a plane's content, so it takes their opacity itself.
      impose(
        node,
        place,
        parentPlace,
        content && (() => (node.effects = resolveEffects({ ...node.style, opacity }, probe))),
      );
    }
    return true;
  }

  /** The nearest piece at a point of the root's space, of any element or of one. */
  pieceAt(point: Point, node?: SceneNode): Piece | undefined {
    return this.#pieces.findLast(
      (piece) => piece.node === (node ?? piece.node) && pieceContains(piece, point),
    );
  }

  /** Lets go of every element, as the root leaves its scene. */
  clear(): void {
    this.#members = [];
    this.#pieces = [];
    this.#layers = [];
    this.#boxes.clear();
    this.#flat.forget();
    this.#assignParts();
  }

  #assignParts(): void {
    const parts = this.#parts;
    for (let i = parts.length; i < this.#layers.length; i++) {
      parts.push(
        createPart(this.root, () => {
          const batch = this.#layers[i]?.[0];
          return batch && { outline: boxOutline(batch.bounds), primitives: [batch] };
        }),
      );
    }
    parts.forEach((part, i) => {
      const plane = this.#layers[i]?.[1];
      part.guest = plane?.node;
      part.adjust = (matrix) => Object.assign(matrix, plane?.place);
      part.mark(GEOMETRY | TRANSFORM);
    });
  }
}
