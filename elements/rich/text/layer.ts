import {
  adoptStyles,
  copyEvent,
  create,
  NODE,
  rectOutline,
  type RectOutline,
  Slots,
} from '../../../src/core/extension.ts';
import type { Page } from '../../../src/rich/page.ts';
import { showStandIns, subjectOf } from '../../../src/rich/stand-ins.ts';
import { sectionElement, TEXT_LAYER_CSS, textLayerOf } from '../../../src/rich/text-layer.ts';
import type { NcElement } from '../../base/element.ts';
import { mix } from '../../controls/skins/common.ts';
import { followHeadingLink } from './headings.ts';

export interface LayerOptions {
  readonly hidden: boolean;
  readonly selectable: boolean;
  /** Where links open. */
  readonly target: string;
}

/** The transparent copy of a rich text that lies over its pixels, for selection, links and screen readers. */
export class TextLayer {
  readonly element = create('div', 'text');
  readonly #host: NcElement;
  #shown: { page: Page; target: string } | undefined;

  constructor(host: NcElement) {
    this.#host = host;
    const { root, container } = Slots.of(host);
    adoptStyles(root, TEXT_LAYER_CSS);
    // The layer has the text of the children, in the right place.
    container.hidden = true;
    const { element } = this;
    element.addEventListener('focusin', () => host.requestUpdate());
    element.addEventListener('click', passClickOn);
    element.addEventListener('click', (event) => followHeadingLink(element, event));
  }

  show(page: Page, { hidden, selectable, target }: LayerOptions): void {
    const { element } = this;
    const { direction, accent } = this.#host[NODE].style;
    const select = `user-select:${selectable ? 'text' : 'none'};`;
    element.hidden = hidden;
    element.style.cssText = `${select}-webkit-${select}direction:${direction};--selection:${mix(accent, 32)}`;
    const before = this.#shown;
    if (page === before?.page && target === before.target) return;
    this.#shown = { page, target };
    showStandIns(element, textLayerOf(page));
    page.sections.forEach((section, i) => {
      if (section === before?.page.sections[i] && target === before.target) return;
      for (const link of sectionElement(element, i).querySelectorAll('a')) {
        if (link.target !== target) link.target = target;
      }
    });
  }

  /** The box of the link that has the focus, on a page that starts at `top`. */
  focusOutline(top: number): RectOutline | undefined {
    const link = this.element.querySelector<HTMLElement>(':focus');
    if (!link) return;
    let [x, y] = [0, top];
    // Offsets count from the part of the layer that it is in.
    for (let box = link; box && box !== this.element; box = box.offsetParent as HTMLElement) {
      x += box.offsetLeft;
      y += box.offsetTop;
    }
    return rectOutline(x, y, link.offsetWidth, link.offsetHeight);
  }
}

/** A click on text from an author's element is that element's, listeners and `target` included. */
function passClickOn(event: MouseEvent): void {
  const source = subjectOf<Element>(event.composedPath());
  if (!source) return;
  event.stopPropagation();
  event.preventDefault();
  const { localX, localY, sceneX, sceneY, canvasX, canvasY } = event;
  source.dispatchEvent(
    Object.assign(copyEvent(event, 'click'), {
      localX,
      localY,
      sceneX,
      sceneY,
      canvasX,
      canvasY,
    }),
  );
}
