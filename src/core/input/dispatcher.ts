import { DomBox } from '../dom/dom-box.ts';
import type { Point } from '../math/matrix.ts';
import { sceneSpaceOf, worldMatrix } from '../scene/measure.ts';
import { nodeOf, type SceneNode } from '../scene/node.ts';
import { copyEvent, positionSamples, setPosition } from './events.ts';

export interface DispatcherHost {
  readonly root: SceneNode;
  /** From the window's coordinates to the canvas's logical pixels. */
  fromClient(clientX: number, clientY: number): Point;
  pick(point: Point): SceneNode | null;
}

/** The mouse events that follow a pointer event go where it went. */
interface Lead {
  readonly event: PointerEvent;
  readonly target: Element;
  click?: Element;
}

/** Finds where a native event is in the scene, and hands it to an element with that position. */
export class Dispatcher {
  lead: Lead | undefined;
  readonly #host: DispatcherHost;
  /** Where the latest native event is in the scene, which all its copies share. */
  #measured: [MouseEvent, Point] | undefined;

  constructor(host: DispatcherHost) {
    this.#host = host;
  }

  /** Lets go of the latest events. */
  reset(): void {
    this.lead = this.#measured = undefined;
  }

  /** The element that the scene has where an event is, or else the canvas. */
  pick(source: MouseEvent): Element {
    return this.#host.pick(this.#measure(source))?.element ?? this.#host.root.element;
  }

  /** The latest pointer event, if a mouse event is at the same place and so follows from it. */
  leadOf(event: MouseEvent): Lead | undefined {
    const lead = this.lead;
    if (!lead || (event as PointerEvent).pointerId === -1) return;
    // Mouse events round the pointer's position down.
    const { clientX, clientY } = lead.event;
    const apart = Math.max(Math.abs(event.clientX - clientX), Math.abs(event.clientY - clientY));
    return apart < 1 ? lead : undefined;
  }

  /**
   * Lets a native event through if it is going to the right element, and otherwise swaps it for a
   * copy that is. Returns whether a listener of the copy prevented its default.
   */
  deliver(event: MouseEvent, owner: SceneNode, target: Element): boolean {
    if (owner.element === target) {
      this.locate(event, event, target);
      return false;
    }
    event.stopImmediatePropagation();
    const prevented = !this.fire(event, target, event.type);
    if (prevented) event.preventDefault();
    return prevented;
  }

  /** Fires a copy of a native event on an element. Returns `false` if that is cancelled. */
  fire(source: MouseEvent, target: Element, type: string, init?: MouseEventInit): boolean {
    const copy = copyEvent(source, type, init);
    this.locate(copy, source, target);
    const node = nodeOf(target);
    const control = type === 'click' && node && DomBox.find(node)?.control;
    return (control || target).dispatchEvent(copy);
  }

  /** Gives an event its positions. `over` is the element whose camera says where the scene is. */
  locate(event: Event, source: MouseEvent, target: Element, over = target): void {
    // With its own rounded position, a click could name another item or cell than was pressed.
    const at =
      this.#measured?.[0] === source
        ? this.#measured[1]
        : this.#measure(this.leadOf(source)?.event ?? source);
    const node = nodeOf(over);
    const local = worldMatrix(nodeOf(target) ?? null);
    const scene = worldMatrix(
      (node?.parent ? sceneSpaceOf(node) : node?.scene?.defaultSpace) ?? null,
    );
    setPosition(event, at, local, scene);
    if (event.type !== 'pointermove') return;
    positionSamples(event as PointerEvent, (sample) =>
      setPosition(sample, this.#host.fromClient(sample.clientX, sample.clientY), local, scene),
    );
  }

  #measure(source: MouseEvent): Point {
    const point = this.#host.fromClient(source.clientX, source.clientY);
    this.#measured = [source, point];
    return point;
  }
}
