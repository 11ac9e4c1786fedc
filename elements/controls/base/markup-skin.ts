import type { Subject } from '../../../src/controls/components/definitions.ts';
import { Template } from '../../../src/controls/components/template.ts';
import {
  addExtra,
  create,
  NODE,
  pathTo,
  type SceneNode,
  type Size,
  Slots,
} from '../../../src/core/extension.ts';

/** The composition that each component is showing. */
const showing = new WeakMap<SceneNode, Element | undefined>();

/** Shows a composition written in markup, as copies of its shapes inside a component. */
export class MarkupSkin {
  readonly #owner: SceneNode;
  /** Gives anchors and layouts among the shapes their box. */
  readonly #frame = document.createElement('nc-composition');
  readonly #copies = new WeakMap<Element, { shapes: Node[]; template: Template }>();

  /** `readable` leaves its text to screen readers; a control has a name of its own. */
  constructor(owner: SceneNode, readable: boolean) {
    this.#owner = owner;
    // A span in the kit's shadow roots renders what it holds unseen.
    const holder = create('span', '', this.#frame);
    holder.ariaHidden = String(!readable);
    Slots.of(owner.element).root.append(holder);
    this.#frame.zIndex = -1;
    addExtra(owner, this.#frame[NODE]);
  }

  /** Returns whether that changed anything. */
  show(composition: Element | undefined, subject: Subject & Size): boolean {
    const owner = this.#owner;
    if (composition && pathTo(owner.parent).some((node) => showing.get(node) === composition)) {
      owner.fault('recursion', 'has a definition that contains itself');
      composition = undefined;
    }
    const frame = this.#frame;
    const changed =
      composition !== showing.get(owner) ||
      frame.width !== subject.width ||
      frame.height !== subject.height;
    frame.width = subject.width;
    frame.height = subject.height;
    const copy = composition && this.#copyOf(composition);
    const updated = copy?.template.update(subject);
    if (composition !== showing.get(owner)) frame.replaceChildren(...(copy?.shapes ?? []));
    showing.set(owner, composition);
    return changed || !!updated;
  }

  #copyOf(composition: Element): { shapes: Node[]; template: Template } {
    if (!this.#copies.has(composition)) {
      const holder = create('div');
      const template = new Template(composition, holder);
      this.#copies.set(composition, { shapes: [...holder.childNodes], template });
    }
    return this.#copies.get(composition)!;
  }
}
