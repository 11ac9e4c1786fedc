import { DomBox } from '../dom/dom-box.ts';
import { pathTo } from '../scene/measure.ts';
import { nodeOf, type SceneNode } from '../scene/node.ts';
import { COVERED } from '../style/pointer-rules.ts';
import type { Pointer } from './pointer.ts';

type Pointed = (element: Element, state: string, on: boolean) => void;

/** Shows what the pointers are doing: `:state(hover)`, `:state(active)` and the cursor. */
export class Feedback {
  readonly #holders = { hover: new Set<Element>(), active: new Set<Element>() };
  readonly #canvas: HTMLElement;

  readonly #pointed: Pointed;
  #covered: SceneNode[] = [];

  constructor(canvas: HTMLElement, pointed: Pointed) {
    this.#canvas = canvas;
    this.#pointed = pointed;
  }

  showStates(pointers: Pointer[]): void {
    this.#set('hover', new Set(pointers.flatMap(({ hoverPath }) => hoverPath)));
    this.#set('active', new Set(pointers.flatMap(({ pressPath }) => pressPath)));
    if (!this.#holders.hover.size) this.showCovered(undefined);
  }

  /** The browser hovers the box that it finds, and those around it, whatever the scene has there. */
  showCovered(underPointer: SceneNode | undefined): void {
    const before = this.#covered;
    const path = pathTo(underPointer ?? null);
    this.#covered = path.filter(
      ({ parent, element }) => parent && !this.#holders.hover.has(element),
    );
    for (const node of new Set([...before, ...this.#covered])) {
      const covered = this.#covered.includes(node);
      if (covered === before.includes(node)) continue;
      node.setState(COVERED, covered);
      for (const state of ['hover', 'active']) this.#pointed(node.element, state, false);
    }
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
      const on = next.has(element);
      if (on === before.has(element)) continue;
      nodeOf(element)?.setState(state, on);
      this.#pointed(element, state, on);
    }
  }
}

function cursorOf(node: SceneNode): string {
  if (node.style.cursor !== 'auto') return node.style.cursor;
  return node.attempt('could not name its cursor', () => node.hooks.cursor(node.element)) ?? '';
}
