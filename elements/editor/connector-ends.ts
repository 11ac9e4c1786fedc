import {
  include,
  invert,
  type Matrix,
  multiply,
  nodeOf,
  outlineBounds,
  pathTo,
  type Point,
  type SceneNode,
  transformBox,
  untransformPoint,
  worldMatrix,
} from '../../src/core/extension.ts';
import { bodyOf, follows } from '../../src/editor/diagram/body.ts';
import {
  looseTerminal,
  type Side,
  type Terminal,
  terminalOf,
} from '../../src/editor/diagram/terminal.ts';
import type { Dependencies, Finder } from '../../src/editor/diagram/tracker.ts';
import { describeReference } from '../motion/reference.ts';
import { NcPort } from './port.ts';

export type EndName = 'from' | 'to';

/** One end of a connector: what it names, and the node that this is. */
export class End {
  /** What it names, if that is in the connector's scene. */
  node: SceneNode | undefined;
  /** While the user holds it: the node that it would join, or a point in the canvas's logical pixels. */
  held: SceneNode | Point | undefined;
  readonly #connector: SceneNode;
  readonly #name: EndName;
  #reference: string | Element | undefined;

  constructor(connector: SceneNode, name: EndName) {
    this.#connector = connector;
    this.#name = name;
  }

  /** The node that it is drawn to. */
  get target(): SceneNode | undefined {
    const { held = this.node } = this;
    return held && 'element' in held ? (held as SceneNode) : undefined;
  }

  /** Looks the reference up only if it is another one, or what it named has gone. */
  refresh(reference: string | Element | undefined, find: Finder): void {
    if (reference !== this.#reference || this.node?.scene !== this.#connector.scene) {
      this.resolve(reference, find);
    }
  }

  /** Returns whether it names another node now. */
  resolve(reference: string | Element | undefined, find: Finder): boolean {
    const before = this.node;
    const element = find(reference);
    const node = nodeOf(element);
    const problem = reference === undefined ? '' : this.#problemWith(element);
    this.#reference = reference;
    this.node = !problem && node?.scene ? node : undefined;
    if (problem) {
      const value = describeReference(reference!);
      this.#connector.fault(
        this.#name + ' element',
        `has ${this.#name}=${value}, which ${problem}`,
      );
    } else {
      this.#connector.clearFault(this.#name + ' element');
    }
    return this.node !== before;
  }

  /** Its geometry in the connector's space; `undefined` if it does not show. */
  terminal(side: Side | 'auto', straight: boolean): Terminal | undefined {
    const { target, held } = this;
    if (!target) {
      const point = held as Point | undefined;
      return (
        point && looseTerminal(untransformPoint(worldMatrix(this.#connector), point.x, point.y))
      );
    }
    const port = target.element instanceof NcPort ? target.element : undefined;
    if (!target.scene) return;
    // A port can be hidden until its node is pointed at.
    const body = port ? target.parent! : target;
    const fork = this.#forkWith(body);
    if (
      !pathTo(body)
        .slice(pathTo(fork).length)
        .every((node) => node.shown)
    )
      return;
    const toOwn = invert(worldMatrix(this.#connector, fork));
    if (!toOwn) return;
    const matrixOf = (node: SceneNode): Matrix => multiply(toOwn, worldMatrix(node, fork));
    // A straight line cannot turn, so it meets a port wherever it comes from.
    const natural = straight ? undefined : port?.side;
    const terminal = terminalOf(bodyOf(target), matrixOf(target), side === 'auto' ? natural : side);
    if (port) include(terminal.box, transformBox(matrixOf(body), outlineBounds(bodyOf(body))));
    return terminal;
  }

  /** What holds both it and the connector moves them together, and so is left out. */
  get dependencies(): Required<Dependencies> {
    const { target, held } = this;
    if (!target?.scene) return { places: held ? pathTo(this.#connector) : [], shapes: [] };
    const shapes = target.element instanceof NcPort ? [target, target.parent!] : [target];
    const depth = pathTo(this.#forkWith(target)).length;
    const places = [target, this.#connector].flatMap((node) => pathTo(node).slice(depth));
    return { places, shapes };
  }

  /** The innermost node that is or holds both this one and the connector. */
  #forkWith(node: SceneNode): SceneNode {
    const own = pathTo(this.#connector);
    return pathTo(node).findLast((ancestor, depth) => ancestor === own[depth])!;
  }

  #problemWith(element: Element | undefined): string {
    const { scene } = this.#connector;
    if (!element?.isConnected) {
      // The parser may be yet to come to it.
      return this.#connector.element.ownerDocument.readyState === 'loading'
        ? ''
        : 'is not in its canvas';
    }
    const node = nodeOf(element);
    if (!node) return element.matches(':defined') ? 'is not an element that a canvas draws' : '';
    if (node.scene && node.scene !== scene) return 'is not in its canvas';
    return follows(node) && !(element instanceof NcPort) ? 'a connector cannot end on' : '';
  }
}
