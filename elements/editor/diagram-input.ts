import {
  Gestures,
  type Grab,
  isOnCanvas,
  NODE,
  type Point,
  type Press,
  type Stage,
  untransformPoint,
  worldMatrix,
} from '../../src/core/extension.ts';
import { Connection } from './connection.ts';
import { NcConnector } from './connector.ts';
import { NcMinimap } from './minimap.ts';
import { NcPort } from './port.ts';
import { transformerOf } from './transformer.ts';

const portOf = (event: Event): NcPort | undefined =>
  event.composedPath().find((target) => target instanceof NcPort);

/** Gives the presses and keys of one canvas to its ports, connectors and minimaps. */
export class DiagramInput {
  readonly gestures: Gestures;
  readonly #stage: Stage;
  /** The connector that is being drawn or moved by keyboard. */
  #keyed: Connection | undefined;

  constructor(stage: Stage) {
    const canvas = stage.element;
    this.#stage = stage;
    this.gestures = new Gestures(stage, (press) => this.#claim(press), true);
    canvas.addEventListener('keydown', (event) => this.#onKey(event), true);
    canvas.addEventListener('focusin', (event) => {
      const port = portOf(event);
      if (port) this.#keyed?.offer(port);
    });
    canvas.addEventListener('focusout', ({ relatedTarget }) => {
      // Focus that stays inside a shadow root does not get here.
      if (!canvas.contains(relatedTarget as Node | null)) this.#endKeyed(true);
    });
  }

  #claim(press: Press): Grab | undefined {
    this.#endKeyed(true);
    const grab = press.event.button ? undefined : this.#grab(press);
    // This keeps the press from a camera, or from an ancestor that can be dragged.
    if (grab) press.event.preventDefault();
    return grab;
  }

  #grab({ nodes: [{ element }], point }: Press): Grab | undefined {
    if (element instanceof NcMinimap) return element.grab(point);
    if (element instanceof NcConnector) return this.#grabConnector(element, point);
    if (element instanceof NcPort && !element.disabled) return this.#grabPort(element);
  }

  #grabPort(port: NcPort): Grab {
    return grabOf(port, () => Connection.draw(this.#stage, port));
  }

  #grabConnector(connector: NcConnector, { x, y }: Point): Grab | undefined {
    const pointIn = (element: NcPort | NcConnector): Point =>
      untransformPoint(worldMatrix(element[NODE]), x, y);
    // A connector is drawn over its ports, and must not keep the user from drawing another.
    const port = [connector.fromElement, connector.toElement]
      .filter((element) => element instanceof NcPort)
      .find((one) => one.reaches(pointIn(one)));
    if (port) return this.#grabPort(port);
    const end = connector.endAt(pointIn(connector));
    return end && grabOf(connector, () => Connection.move(this.#stage, connector, end));
  }

  #onKey(event: KeyboardEvent): void {
    const port = portOf(event);
    if (event.defaultPrevented || event.repeat) return;
    if (event.key === 'Escape' && this.#keyed) {
      this.#endKeyed(true);
    } else if (event.key === 'Enter' && !port && !this.#keyed) {
      const connector = this.#connectorFor(event);
      if (!connector?.reconnectable) return;
      this.#keyed = Connection.move(this.#stage, connector, event.shiftKey ? 'from' : 'to');
    } else if (!port || port.disabled || (event.key !== 'Enter' && event.key !== ' ')) {
      return;
    } else if (!this.#keyed) {
      this.#keyed = Connection.draw(this.#stage, port);
    } else if (this.#keyed.offer(port)) {
      this.#endKeyed(false);
    }
    event.preventDefault();
  }

  /** The one that has the focus, or that is all that a transformer has selected. */
  #connectorFor(event: KeyboardEvent): NcConnector | undefined {
    const focused = event.composedPath().find((target) => target instanceof NcConnector);
    if (focused || !isOnCanvas(this.#stage, event)) return focused;
    const selected = this.#stage.element.querySelectorAll(':state(selected)');
    const connector = [...selected].find((element) => element instanceof NcConnector);
    return connector && transformerOf(connector)?.selected.length === 1 ? connector : undefined;
  }

  #endKeyed(cancelled: boolean): void {
    const connection = this.#keyed;
    this.#keyed = undefined;
    connection?.end(cancelled);
  }
}

function grabOf(element: Element, begin: () => Connection | undefined): Grab {
  let connection: Connection | undefined;
  return {
    element,
    start: () => !!(connection = begin()),
    move: (point) => connection!.moveTo(point),
    end: (cancelled) => connection!.end(cancelled),
  };
}
