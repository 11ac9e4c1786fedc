import {
  addModifier,
  type Batch,
  box,
  type Box,
  boxOutline,
  CHILDREN,
  createPart,
  DESCENDANT,
  type DrawContext,
  GEOMETRY,
  include,
  inflate,
  invert,
  invisibleArea,
  isEmpty,
  MODIFIER_ORDER,
  PAINT,
  type Point,
  type SceneNode,
  type Stage,
  TRANSFORM,
  transformBox,
} from '../core/extension.ts';
import { depthOrder } from './depth-order.ts';
import { fitContent } from './flat-content.ts';
import { type Lens, VANISH } from './lens.ts';
import { STUDIO_LIGHTS } from './light.ts';
import { batchOf, pieceContains } from './paint-pieces.ts';
import { boundsOfPoints, type Piece, piecesOf } from './pieces.ts';
import { Projections } from './projections.ts';
import { spatialOf } from './spatial.ts';
import { type Member, survey } from './survey.ts';

/** Whether anything has changed under a node in a way that counts, other than what lies on its planes. */
function hasChanged({ children }: SceneNode, ignored: number): boolean {
  return !!children?.changed.some(
    (child) =>
      !child.isPart &&
      (child.dirty & ~ignored || (!spatialOf(child).corner && hasChanged(child, ignored))),
  );
}

/**
 * One 3D scene. Its root draws every face in it, in runs with the content of planes between them.
 * The elements inside draw nothing, and are only told where they came out.
 * @internal
 */
export class World {
  readonly root: SceneNode;
  readonly #solids = new Projections();
  readonly #content = new Projections();
  readonly #parts: SceneNode[] = [];
  #lens!: Lens;
  #members: Member[] = [];
  #pieces: Piece[] = [];
  /** What each part draws, and the plane that it stands in for, if it does. */
  #layers: [Batch, Member?][] = [];
  #boxes = new Map<SceneNode, Box>();
  #composed = false;
  #touched = false;
  /** It has just placed its nodes, so their moves and its new parts are its own doing. */
  #placed = false;
  /** Nothing else has changed since. A root with a focus ring is still drawn again, to the same picture. */
  #unchanged = false;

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
    // A round can start over before `follow` has had its turn.
    this.#touched ||= !!root.dirty;
    const changed = this.#placed
      ? hasChanged(root, DESCENDANT | TRANSFORM | PAINT)
      : root.dirty & CHILDREN || hasChanged(root, DESCENDANT);
    if (changed) root.mark(GEOMETRY);
    this.#unchanged = this.#placed && !(root.dirty & GEOMETRY);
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
        [invisibleArea(transformBox(invert(plane.place) ?? VANISH, reach)), plane],
      );
    });
    this.#layers.push([batchOf(pieces.slice(start), alone)]);
    this.#lens = lens;
    this.#members = members;
    this.#composed ||= !this.#unchanged;
    return this.#layers.shift()![0];
  }

  /** Call once nodes have settled. */
  follow(stage: Stage): void {
    const [composed, touched] = [this.#composed, this.#touched];
    this.#composed = this.#touched = this.#placed = this.#unchanged = false;
    if (!this.root.children || !(composed || touched)) return;
    const { revision } = stage.scene;
    if (composed) {
      this.#assignParts();
      this.#solids.replace(() => this.#placeMembers());
    }
    this.#content.replace(() => this.#fitPlanes(stage));
    this.#placed = stage.scene.revision !== revision;
  }

  #placeMembers(): void {
    for (const { node, place, parentPlace, content } of this.#members) {
      if (node === this.root) continue;
      this.#solids.place(node, place, parentPlace);
      if (content) continue;
      const bounds = transformBox(invert(place) ?? VANISH, this.#boxes.get(node) ?? box());
      node.outline = isEmpty(bounds) ? undefined : boxOutline(bounds);
      // Its real box, and whatever is anchored to it, follow the outline.
      node.mark(TRANSFORM);
    }
  }

  #fitPlanes(stage: Stage): void {
    for (const { node, place, opacity, content } of this.#members) {
      if (!content) continue;
      const shown = this.#pieces.some((piece) => piece.node === node && piece.front);
      fitContent(this.#content, node, place, this.#lens, shown ? content : undefined);
      if (node === this.root || (node.effects?.opacity ?? 1) === opacity) continue;
      // No ancestor is drawn around a plane's content, so it takes their opacity itself.
      node.effects = stage.resolveEffects({ ...node.style, opacity });
      node.mark(PAINT);
    }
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
    this.#solids.clear();
    this.#content.clear();
    this.#assignParts();
  }

  #assignParts(): void {
    const parts = this.#parts;
    for (let i = parts.length; i < this.#layers.length; i++) {
      const part = createPart(this.root, () => {
        const batch = this.#layers[i]?.[0];
        return (
          batch && {
            outline: boxOutline(batch.bounds),
            primitives: [batch],
            honorsVisibility: true,
          }
        );
      });
      addModifier(part, {
        order: MODIFIER_ORDER.projection,
        apply: (matrix) => Object.assign(matrix, this.#layers[i]?.[1]?.place),
      });
      parts.push(part);
    }
    parts.forEach((part, i) => {
      part.proxyFor = this.#layers[i]?.[1]?.node;
      part.mark(GEOMETRY | TRANSFORM);
    });
  }
}
