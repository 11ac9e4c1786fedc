import {
  box,
  type Box,
  type Matrix,
  multiply,
  outlineBounds,
  overlaps,
  type SceneNode,
  type Stage,
  transformBox,
} from '../core/extension.ts';

/** More would hide the picture, and slow the page that is being looked into. */
const MAX_BOUNDS = 5000;
const FLASH_MS = 500;
const MAX_FLASHES = 8;

function svg<Tag extends keyof SVGElementTagNameMap>(
  tag: Tag,
  css: string,
): SVGElementTagNameMap[Tag] {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  element.style.cssText = css;
  return element;
}

const trace = (boxes: readonly Box[]): string =>
  boxes.map(({ minX, minY, maxX, maxY }) => `M${minX} ${minY}H${maxX}V${maxY}H${minX}z`).join('');

const EDGE = 'vector-effect:non-scaling-stroke';

/** A drawing over a canvas, in its device pixels. */
export class DebugView {
  readonly #stage: Stage;
  readonly #root = svg(
    'svg',
    'position:absolute;inset:0;width:100%;height:100%;pointer-events:none',
  );
  readonly #bounds = svg('path', `fill:none;stroke:#00b4d8;${EDGE}`);
  readonly #flashes = svg('g', 'fill:#ff2d7808;stroke:#ff2d78');

  constructor(stage: Stage) {
    this.#stage = stage;
    this.#root.id = 'debug';
    this.#root.ariaHidden = 'true';
    this.#root.setAttribute('preserveAspectRatio', 'none');
    this.#root.append(this.#bounds, this.#flashes);
  }

  /** Shows the box of each outline in view, or none. */
  outline(shown: boolean): void {
    const { root, viewport, overlay } = this.#stage;
    const view = this.#view;
    const boxes: Box[] = [];
    const visit = (node: SceneNode, outer: Matrix): void => {
      if (!node.shown || boxes.length === MAX_BOUNDS) return;
      const transform = multiply(outer, node.matrix);
      const bounds =
        node.parent && node.outline && transformBox(transform, outlineBounds(node.outline));
      if (bounds && overlaps(bounds, view)) boxes.push(bounds);
      for (const child of node.children?.list ?? []) visit(child, transform);
    };
    if (shown) visit(root, viewport.toDevice);
    this.#bounds.setAttribute('d', trace(boxes));
    this.#root.setAttribute('viewBox', `0 0 ${view.maxX} ${view.maxY}`);
    if (!this.#root.parentNode) overlay.after(this.#root);
  }

  /** Marks what the last frame painted, for a moment. */
  flash(): void {
    const regions = this.#stage.repainted ?? [this.#view];
    if (!regions.length) return;
    const mark = svg('path', EDGE);
    mark.setAttribute('d', trace(regions));
    this.#flashes.append(mark);
    this.#flashes.children[this.#flashes.childElementCount - 1 - MAX_FLASHES]?.remove();
    // jsdom and happy-dom have no animations.
    mark.animate?.({ opacity: [1, 0] }, FLASH_MS).addEventListener('finish', () => mark.remove());
  }

  remove(): void {
    this.#root.remove();
  }

  get #view(): Box {
    const { width, height } = this.#stage.viewport.device;
    return box(0, 0, width, height);
  }
}
