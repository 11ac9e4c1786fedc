import {
  box,
  comparePaintOrder,
  Gestures,
  type Grab,
  isElement,
  isOnCanvas,
  isShown,
  NODE,
  NodeMap,
  nodeOf,
  overlaps,
  pathTo,
  type Point,
  type Press,
  protocolsOf,
  SCENE_SPACE,
  type SceneNode,
  SCROLLS,
  type Stage,
} from '../../src/core/extension.ts';
import { dragAxes, movable } from '../../src/motion/drag/constraints.ts';
import { Drag, isDragged } from '../../src/motion/drag/drag.ts';
import { dragByKeys } from '../../src/motion/drag/key-drag.ts';
import type { NcElement } from '../base/element.ts';
import { NcTransformer } from '../editor/transformer.ts';
import { cameraOf, type NcCamera } from './camera.ts';
import { scrollingAtEdges } from './edge-scroll.ts';
import { PinchHandover } from './pinch-handover.ts';

const isUsable = (element: NcElement): boolean =>
  isShown(element[NODE]) && !pathTo(element[NODE]).some((node) => node.element.inert);

/** Whether a wheel is over a text area or other real HTML that has more than it shows. */
function isOverScroller(event: WheelEvent): boolean {
  const path = event.composedPath();
  return path.slice(0, path.indexOf(event.currentTarget!)).some((target) => {
    if (!isElement(target) || nodeOf(target) || event.ctrlKey) return false;
    return (
      /auto|scroll/.test(getComputedStyle(target).overflowY) &&
      target.scrollHeight > target.clientHeight
    );
  });
}

/** Decides who gets a press, a wheel or a key on one canvas: a handle, a drag, a selection or a camera. */
export class Manipulator {
  readonly cameras = new NodeMap<NcCamera>();
  readonly transformers = new NodeMap<NcTransformer>();
  readonly gestures: Gestures;
  readonly #stage: Stage;
  /** While Space is held, a drag pans whatever it starts on. */
  #panning = false;
  /** The edit that a finger is making. */
  #fingerEdit: PinchHandover | undefined;

  constructor(stage: Stage) {
    const canvas = stage.element;
    this.#stage = stage;
    this.gestures = new Gestures(stage, (press) => this.#claim(press));
    dragByKeys(stage, (node) => {
      const holder = node.parent?.element;
      return holder instanceof NcTransformer ? holder.editor.ownDragOf(node) : undefined;
    });
    canvas.addEventListener('wheel', (event) => this.#onWheel(event), { passive: false });
    canvas.addEventListener('keydown', (event) => this.#onKey(event));
    canvas.addEventListener('keyup', ({ key }) => (this.#panning &&= key !== ' '));
    canvas.addEventListener('focusout', () => (this.#panning = false));
    canvas.addEventListener('focusin', (event) => {
      const node = event
        .composedPath()
        .map((target) => nodeOf(target))
        .find(Boolean)!;
      const camera = cameraOf(node.parent);
      const byKey = (event.composedPath()[0] as Element).matches(':focus-visible');
      if (byKey && camera?.controls) camera.reveal(node.element);
    });
  }

  /** Handles are above everything, and count as their transformer. */
  handleOwnerAt(point: Point): NcTransformer | undefined {
    for (const transformer of this.transformers.values()) {
      if (isUsable(transformer) && transformer.hasHandleAt(point)) return transformer;
    }
  }

  #claim(press: Press): Grab | undefined {
    const { event, nodes, point } = press;
    const camera = this.#cameraFor(nodes[0], point);
    if (event.button || this.#panning) return camera?.navigation.grab(press);
    const pinches = event.pointerType === 'touch' && !!camera?.controls.includes('pinch');
    if (pinches && this.#fingerEdit?.held) this.#fingerEdit.handTo(camera!.navigation);
    this.#fingerEdit = undefined;
    const isPinch = pinches && camera!.navigation.isHeld;
    const editing = (transformer: NcTransformer, grab: Grab | undefined): Grab | undefined => {
      transformer.keyCommands.take();
      const whole = grab && this.#scrolling(grab, transformer[NODE]);
      return whole && pinches ? (this.#fingerEdit = new PinchHandover(whole, press)) : whole;
    };
    for (const transformer of isPinch ? [] : this.transformers.values()) {
      const grab = isUsable(transformer) && transformer.editor.grabHandle(press);
      if (grab) return editing(transformer, grab);
    }
    for (const node of nodes) {
      const holder = node.parent?.element;
      if (holder instanceof NcTransformer)
        return isPinch
          ? camera!.navigation.grab(press)
          : editing(holder, holder.editor.grabChild(press, node));
      if (dragAxes(node) && node.parent)
        return isDragged(node)
          ? undefined
          : this.#scrolling(new Drag(this.#stage, node, point), node);
    }
    const transformer = this.#inFrontOf(nodes[0], this.transformers).find((candidate) => {
      const own = cameraOf(candidate[NODE]);
      return !own || this.#sees(own, point);
    });
    // A finger has no other button to pan with.
    const pan = (!transformer || event.pointerType === 'touch') && camera?.navigation.grab(press);
    if (!pan) return transformer && editing(transformer, transformer.editor.grabSpace(press));
    const { release } = pan;
    return Object.assign(pan, {
      release(clicked: boolean) {
        release!(clicked);
        if (clicked) transformer?.editor.host.select([]);
      },
    });
  }

  #scrolling(grab: Grab, node: SceneNode): Grab {
    return movable(node).dragScroll ? scrollingAtEdges(grab, this.#stage, node) : grab;
  }

  /** The camera that holds a node, or else the topmost one that it is only the backdrop of. */
  #cameraFor(node: SceneNode, point: Point): NcCamera | undefined {
    const own = cameraOf(node);
    return (
      own ??
      this.#inFrontOf(node, this.cameras).find(
        (camera) => camera.controls && this.#sees(camera, point),
      )
    );
  }

  #sees(camera: NcCamera, { x, y }: Point): boolean {
    return overlaps(camera.portOnCanvas, box(x, y, x, y));
  }

  /** Topmost first. */
  #inFrontOf<Element extends NcElement>(node: SceneNode, elements: NodeMap<Element>): Element[] {
    if (pathTo(node).some((up) => up.portal && !up.hasProxy)) return [];
    return [...elements.values()]
      .filter((element) => isUsable(element) && comparePaintOrder(node, element[NODE]) <= 0)
      .sort((a, b) => comparePaintOrder(b[NODE], a[NODE]));
  }

  #onWheel(event: WheelEvent): void {
    if (event.defaultPrevented || !this.cameras.size) return;
    const nodes = event.composedPath().flatMap((target) => nodeOf(target) ?? []);
    const point = this.#stage.fromClient(event.clientX, event.clientY);
    const camera = this.#cameraFor(nodes[0], point);
    const scroller = nodes
      .map((node) => protocolsOf(node))
      .find((own) => own[SCROLLS] || own[SCENE_SPACE])?.[SCROLLS];
    if (!scroller && !isOverScroller(event) && camera?.navigation.wheel(event, point))
      event.preventDefault();
  }

  #onKey(event: KeyboardEvent): void {
    if (event.defaultPrevented || !isOnCanvas(this.#stage, event)) return;
    const { root } = this.#stage;
    const transformers = this.#inFrontOf(root, this.transformers);
    const cameras = this.#inFrontOf(root, this.cameras);
    const transformer = transformers.find(({ keyCommands }) => keyCommands.held) ?? transformers[0];
    const space =
      event.key === ' ' &&
      !!transformer &&
      cameras.some(({ controls }) => controls.includes('drag'));
    this.#panning ||= space;
    if (
      space ||
      transformer?.keyCommands.handle(event) ||
      cameras.some(({ navigation }) => navigation.key(event))
    )
      event.preventDefault();
  }
}
