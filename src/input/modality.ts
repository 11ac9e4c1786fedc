import { createHostStyle } from '../dom/elements.ts';
import { Slots } from '../dom/slots.ts';
import { pathTo } from '../scene/measure.ts';
import type { SceneNode } from '../scene/node.ts';

const hostStyles = new WeakMap<Element, CSSStyleDeclaration>();

/** Style for an element's real box, apart from that which places it. */
export function hostStyleOf(element: Element): CSSStyleDeclaration {
  if (!hostStyles.has(element)) hostStyles.set(element, createHostStyle(Slots.of(element).root));
  return hostStyles.get(element)!;
}

/** Lets one node have all of a canvas's input for a while. */
export class Modality {
  readonly #overlay: HTMLElement;
  readonly #holds: { node: SceneNode }[] = [];

  constructor(overlay: HTMLElement) {
    this.#overlay = overlay;
  }

  /** Returns a function that ends it. The latest hold counts. */
  hold(node: SceneNode): () => void {
    const hold = { node };
    this.#change(() => this.#holds.push(hold));
    return () => {
      if (this.#holds.includes(hold))
        this.#change(() => this.#holds.splice(this.#holds.indexOf(hold), 1));
    };
  }

  /** The holder takes the pointer wherever it is not on something inside the holder. */
  redirect(picked: SceneNode | null): SceneNode | undefined {
    const holder = this.#holds.at(-1)?.node;
    return holder?.scene && !pathTo(picked).includes(holder) ? holder : undefined;
  }

  /** Boxes that are not visible take no focus, and screen readers pass over them. */
  #change(edit: () => unknown): void {
    const show = (visibility: string): void => {
      const holder = this.#holds.at(-1)?.node;
      if (holder) hostStyleOf(holder.element).visibility = visibility;
    };
    show('');
    edit();
    show('visible');
    this.#overlay.style.visibility = this.#holds.length ? 'hidden' : '';
  }
}
