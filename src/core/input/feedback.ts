import { DomBox } from '../dom/dom-box.ts';
import { nodeOf, type SceneNode } from '../scene/node.ts';
import type { Pointer } from './pointer.ts';

/** Shows what the pointers are doing: `:state(hover)`, `:state(active)` and the cursor. */
export class Feedback {
  readonly #holders = { hover: new Set<Element>(), active: new Set<Element>() };
  readonly #canvas: HTMLElement;

  constructor(canvas: HTMLElement) {
    this.#canvas = canvas;
  }

  showStates(pointers: Pointer[]): void {
    this.#set('hover', new Set(pointers.flatMap(({ hoverPath }) => hoverPath)));
    this.#set('active', new Set(pointers.flatMap(({ pressPath }) => pressPath)));
  }

  /** The browser takes the cursor from the box that it finds, whatever the scene has there. */
  showCursor(target: SceneNode | undefined, underPointer: SceneNode | undefined): void {
    let cursor = '';
    for (let node = target ?? null; node && !cursor; node = node.parent) {
      cursor = cursorOf(node);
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
      node.setState(state, next.has(element));
    }
  }
}

function cursorOf(node: SceneNode): string {
  if (node.style.cursor !== 'auto') return node.style.cursor;
  return node.attempt('could not name its cursor', () => node.hooks.cursor(node.element)) ?? '';
}
