import { DomBox } from '../dom/dom-box.ts';
import { nodeOf, type SceneNode } from '../scene/node.ts';
import type { Pointer } from './pointer.ts';

/** Shows what the pointers are doing: `:state(hover)`, `:state(active)` and the cursor. */
export class Feedback {
  readonly #holders = { hover: new Set<Element>(), active: new Set<Element>() };
  readonly #canvas: HTMLElement;
  readonly #stateChanged: (node: SceneNode) => void;

  constructor(canvas: HTMLElement, stateChanged: (node: SceneNode) => void) {
    this.#canvas = canvas;
    this.#stateChanged = stateChanged;
  }

  showStates(pointers: Pointer[]): void {
    this.#set('hover', new Set(pointers.flatMap(({ hoverPath }) => hoverPath)));
    this.#set('active', new Set(pointers.flatMap(({ pressPath }) => pressPath)));
  }

  /** The browser takes the cursor from the box that it finds, whatever the scene has there. */
  showCursor(target: SceneNode | undefined, underPointer: SceneNode | undefined): void {
    let cursor = '';
    for (let node = target ?? null; node && !cursor; node = node.parent) {
      cursor = node.style.cursor === 'auto' ? node.hooks.cursor(node.element) : node.style.cursor;
    }
    this.#canvas.style.cursor = cursor;
    const box = underPointer && DomBox.find(underPointer);
    if (box) box.control.style.cursor = cursor || 'default';
  }

  #set(state: 'hover' | 'active', next: Set<Element>): void {
    const before = this.#holders[state];
    this.#holders[state] = next;
    for (const element of new Set([...before, ...next])) {
      const node = nodeOf(element);
      if (!node || before.has(element) === next.has(element)) continue;
      node.hooks.setState(node.element, state, next.has(element));
      if (node.parent) this.#stateChanged(node);
    }
  }
}
