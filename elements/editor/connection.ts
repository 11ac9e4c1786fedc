import {
  fire,
  NODE,
  pathTo,
  type Point,
  type SceneNode,
  sceneSpaceOf,
  type Stage,
  transformPoint,
  worldMatrix,
} from '../../src/core/extension.ts';
import { freeId } from '../../src/editor/copies.ts';
import { distance } from '../../src/editor/diagram/terminal.ts';
import { insertion, watch } from '../../src/editor/history.ts';
import type { EndName } from './connector-ends.ts';
import type { ConnectDetail, NcConnector } from './connector.ts';
import { NcPort } from './port.ts';
import { transformerOf } from './transformer.ts';

/** One end of a connector, from when the user takes hold of it until it is let go. */
export class Connection {
  readonly #stage: Stage;
  readonly #connector: NcConnector;
  readonly #end: EndName;
  /** What the other end is on. */
  readonly #fixed: Element;
  /** What its events are fired at: the port of a new connector, or else the connector. */
  readonly #source: Element;
  #target: SceneNode | undefined;

  /** Begins a new connector, unless the app refuses. */
  static draw(stage: Stage, port: NcPort): Connection | undefined {
    const connector = port.ownerDocument.createElement('nc-connector');
    connector.from = port;
    connector.setAttribute('routing', 'curved');
    connector.setAttribute('marker-end', 'triangle');
    connector.setAttribute('reconnectable', '');
    if (!fire<ConnectDetail>(port, 'nc-connectstart', { connector, from: port, to: null }, true))
      return;
    const holder = transformerOf(port) ?? sceneSpaceOf(port[NODE])?.element ?? stage.element;
    if (!connector.isConnected) holder.append(connector);
    return new Connection(stage, connector, 'to', port, port);
  }

  /** Takes hold of an end, unless the app refuses. */
  static move(stage: Stage, connector: NcConnector, end: EndName): Connection | undefined {
    const { fromElement: from, toElement: to } = connector;
    if (
      !from ||
      !to ||
      !fire<ConnectDetail>(connector, 'nc-connectstart', { connector, from, to }, true)
    )
      return;
    return new Connection(stage, connector, end, end === 'to' ? from : to, connector);
  }

  private constructor(
    stage: Stage,
    connector: NcConnector,
    end: EndName,
    fixed: Element,
    source: Element,
  ) {
    this.#stage = stage;
    this.#connector = connector;
    this.#end = end;
    this.#fixed = fixed;
    this.#source = source;
    connector[NODE].setState('connecting', true);
  }

  /** Holds the end at a point of the canvas, or on what takes it there. */
  moveTo(point: Point): void {
    this.#stage.update();
    const picked = this.#stage.pickPainted(point, this.#connector[NODE]);
    this.#hold(this.#targetAround(picked, point), point);
  }

  /** Holds the end on a port, if that takes it. Returns whether it does. */
  offer(port: NcPort): boolean {
    const takes = this.#canJoin(port);
    this.#hold(takes ? port[NODE] : undefined, originOf(port[NODE]));
    return takes;
  }

  end(cancelled: boolean): void {
    const connector = this.#connector;
    const target = this.#target?.element;
    const before = connector.ends[this.#end].node?.element;
    this.#hold(undefined, undefined);
    connector[NODE].setState('connecting', false);
    const changed =
      !cancelled && target?.isConnected && this.#fixed.isConnected && target !== before;
    const [from, to] = this.#end === 'to' ? [this.#fixed, target!] : [target!, this.#fixed];
    if (changed && fire<ConnectDetail>(this.#source, 'nc-connect', { connector, from, to }, true)) {
      const isNew = this.#source !== connector;
      const editSince = watch([connector], [this.#end]);
      this.#attach(this.#end, target);
      if (isNew) this.#attach('from', from);
      const edit = isNew && connector.isConnected ? insertion([connector]) : editSince();
      if (edit) transformerOf(connector)?.record({ ...edit, reason: isNew ? 'insert' : 'connect' });
    } else if (this.#source !== connector) {
      connector.remove();
    }
  }

  #hold(target: SceneNode | undefined, point: Point | undefined): void {
    if (target !== this.#target) {
      this.#target?.setState('dragover', false);
      target?.setState('dragover', true);
    }
    this.#target = target;
    this.#connector.ends[this.#end].held = target ?? point;
    this.#connector.reroute();
  }

  /** From the inside out: a port, a node's nearest port, or what `reconnectable` names. */
  #targetAround(picked: SceneNode | null, point: Point): SceneNode | undefined {
    const { reconnectable } = this.#connector;
    const away = (node: SceneNode): number => distance(originOf(node), point);
    for (const node of pathTo(picked).slice(1).reverse()) {
      const { element } = node;
      if (element instanceof NcPort) return this.#canJoin(element) ? node : undefined;
      const ports = node.children?.list.filter((child) => child.element instanceof NcPort) ?? [];
      // Letting go on the node that it comes from is taken as a change of mind.
      if (ports.some((port) => port.element === this.#fixed)) return;
      const open = ports.filter((port) => port.shown && this.#canJoin(port.element));
      if (open.length) return open.sort((a, b) => away(a) - away(b))[0];
      const named = typeof reconnectable === 'string' && element.matches(reconnectable);
      if (named && this.#canJoin(element)) return node;
    }
  }

  #canJoin(element: Element): boolean {
    const takes = (one: Element, other: Element): boolean =>
      !(one instanceof NcPort) || (!one.disabled && (!one.accepts || other.matches(one.accepts)));
    return element !== this.#fixed && takes(element, this.#fixed) && takes(this.#fixed, element);
  }

  /** Names an element by its `id` where a selector can reach it, so that markup keeps the connection. */
  #attach(end: EndName, element: Element): void {
    const connector = this.#connector;
    const root = connector.getRootNode() as ParentNode;
    if (element.getRootNode() === root) {
      element.id ||= freeId(root, element instanceof NcPort ? 'port' : 'node');
      const selector = `#${CSS.escape(element.id)}`;
      if (this.#stage.element.querySelector(selector) === element)
        return connector.setAttribute(end, selector);
    }
    connector.removeAttribute(end);
    connector[end] = element;
  }
}

function originOf(node: SceneNode): Point {
  return transformPoint(worldMatrix(node), 0, 0);
}
