import { isShown, pathTo, type SceneNode, styleHost } from '../core/extension.ts';

/** Lets one node have all of a canvas's input for a while. */
export class Modality {
  readonly #overlay: HTMLElement;
  #holds: { node: SceneNode }[] = [];
  #visible: SceneNode | undefined;

  constructor(overlay: HTMLElement) {
    this.#overlay = overlay;
  }

  /** The node that has the input: the last to ask for it, of those that are showing. */
  get holder(): SceneNode | undefined {
    return this.#holds.findLast(({ node }) => node.scene && isShown(node))?.node;
  }

  /** Returns a function that ends it. */
  hold(node: SceneNode): () => void {
    const hold = { node };
    this.#holds.push(hold);
    this.update();
    return () => {
      this.#holds = this.#holds.filter((other) => other !== hold);
      this.update();
    };
  }

  /** The holder takes the pointer wherever it is not on something inside the holder. */
  redirect(picked: SceneNode | null): SceneNode | undefined {
    const { holder } = this;
    return holder && !pathTo(picked).includes(holder) ? holder : undefined;
  }

  /** Boxes that are not visible take no focus, and screen readers pass over them. */
  update(): void {
    const { holder } = this;
    if (holder === this.#visible) return;
    if (this.#visible) styleHost(this.#visible.element, 'visibility', '');
    if (holder) styleHost(holder.element, 'visibility', 'visible');
    this.#visible = holder;
    this.#overlay.style.visibility = holder ? 'hidden' : '';
  }
}
