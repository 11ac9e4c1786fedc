import { create } from '../../src/core/dom/elements.ts';
import { contentChanged } from '../../src/core/dom/tree-sync.ts';
import { isEmpty, rectOfBox, type Size } from '../../src/core/math/box.ts';
import { type Point, transformPoint, untransformPoint } from '../../src/core/math/matrix.ts';
import { GEOMETRY, PAINT, PRESENCE } from '../../src/core/scene/dirty.ts';
import type { DrawContext, Drawing } from '../../src/core/scene/drawing.ts';
import { geometryBounds, isShown, sceneMatrix, worldMatrix } from '../../src/core/scene/measure.ts';
import { NODE, type NodeHooks, type Presence } from '../../src/core/scene/node.ts';
import {
  type Dimension,
  DIMENSIONS,
  SIZING,
  type SizingMode,
} from '../../src/core/scene/protocols.ts';
import type { ImageOptions, SvgFileOptions } from '../../src/core/stage/export/options.ts';
import { PixelCache } from '../../src/core/stage/pixel-cache.ts';
import { stageOf } from '../../src/core/stage/stage.ts';
import type { Extent } from '../../src/core/values/values.ts';
import { followAnimations } from './animate.ts';
import { propertyChanged } from './attribute.ts';
import {
  canvasMatrixOf,
  type ClientPoint,
  pointFromClient,
  screenMatrixOf,
} from './coordinates.ts';
import { addResizeListener, removeResizeListener, RESIZE } from './resize.ts';
import { NcSharedAttributes } from './shared-attributes.ts';

const ALL_DIMENSIONS = ['width', 'height', 'radius', 'radiusX', 'radiusY'] as const;

/**
 * The base of everything inside a canvas. A subclass says what it looks like in `draw`; this gives
 * it transforms, paint, theming, bounds, picking, events and export.
 *
 * @cssstate hover - A pointer is over it or one of its children.
 * @cssstate active - A pointer is pressing it or one of its children.
 * @cssstate dragging - It is being dragged.
 * @cssstate dragover - Something that it would take is being held over it.
 * @cssstate selected - It is selected in an `<nc-transformer>`.
 * @fires {CustomEvent<ResizeDetail>} nc-resize - Its `getBBox()` has its first size, or another. It does not bubble.
 * @fires {CustomEvent<DragDetail>} nc-dragstart - A drag is about to start. Cancel it to refuse that.
 * @fires {CustomEvent<DragDetail>} nc-drag - A drag has moved it.
 * @fires {CustomEvent<DragDetail>} nc-dragend - A drag has ended, in any way.
 * @fires {CustomEvent<DragDetail>} nc-dragenter - Something that it would take has come over it.
 * @fires {CustomEvent<DragDetail>} nc-dragleave - That has left again.
 * @fires {CustomEvent<DragDetail>} nc-drop - That has been let go on it.
 */
export class NcElement extends NcSharedAttributes {
  static readonly #hooks: NodeHooks<NcElement> = {
    draw(element, context) {
      const node = element[NODE];
      if (element.cache)
        node.cache ??= new PixelCache(node, () => (element.cache ? 'always' : 'never'));
      return element.draw?.(context);
    },
    setState: (element, state, on) => element.setState(state, on),
    control: (element) => NcElement.#adoptControl(element),
    cursor: (element) => element.defaultCursor,
  };

  static override get observedAttributes(): string[] {
    // `update` is a function, which no attribute can hold.
    const declared = super.observedAttributes.filter((name) => name !== 'update');
    return [...declared, 'hidden', 'role', 'tabindex'];
  }

  constructor() {
    super(NcElement.#hooks);
  }

  /** Those that it has. An element that declares a `width` draws at its `boxSize`. */
  get [DIMENSIONS](): readonly Dimension[] {
    return ALL_DIMENSIONS.filter((name) => name in this);
  }

  get [SIZING](): SizingMode {
    return this[DIMENSIONS].includes('width') ? 'resizable' : 'fixed';
  }

  /** Its box in its own space, without strokes or effects. */
  getBBox(): DOMRect {
    stageOf(this)?.update();
    return DOMRect.fromRect(rectOfBox(geometryBounds(this[NODE])));
  }

  /** Where it is in the window. */
  override getBoundingClientRect(): DOMRect {
    const stage = stageOf(this);
    stage?.update();
    const node = this[NODE];
    const bounds = geometryBounds(node, worldMatrix(node));
    if (!stage || !node.scene || !isShown(node) || isEmpty(bounds)) return new DOMRect();
    return stage.surface.toClient(bounds);
  }

  /** Converts a point from the scene's space to this element's. */
  toLocal(point: Point): Point;
  toLocal(x: number, y: number): Point;
  toLocal(x: number | Point, y = 0): Point {
    if (typeof x === 'object') return this.toLocal(x.x, x.y);
    stageOf(this)?.update();
    return untransformPoint(sceneMatrix(this[NODE]), x, y);
  }

  /** Converts a point from this element's space to the scene's. */
  toScene(point: Point): Point;
  toScene(x: number, y: number): Point;
  toScene(x: number | Point, y = 0): Point {
    if (typeof x === 'object') return this.toScene(x.x, x.y);
    stageOf(this)?.update();
    return transformPoint(sceneMatrix(this[NODE]), x, y);
  }

  /** Converts a point from the window, such as an event's, to this element's space. */
  fromClient(point: ClientPoint): Point;
  fromClient(clientX: number, clientY: number): Point;
  fromClient(x: number | ClientPoint, y?: number): Point {
    return pointFromClient(this, x, y);
  }

  /** The transform from this element's space to the canvas's CSS pixels, as in SVG. */
  getCTM(): DOMMatrix {
    return canvasMatrixOf(this);
  }

  /** The transform from this element's space to the window, as in SVG. */
  getScreenCTM(): DOMMatrix {
    return screenMatrixOf(this);
  }

  /** A point at 0, 0. Libraries such as D3 use `getScreenCTM()` only on elements that have this. */
  createSVGPoint(): DOMPoint {
    return new DOMPoint();
  }

  /**
   * An image file of all that it paints, whatever is in view, with no handles or focus rings.
   *
   * @example
   * const png = await page.toBlob({ scale: 2, padding: 16, background: 'white' });
   */
  async toBlob(options?: ImageOptions): Promise<Blob> {
    return (await import('../../src/core/stage/export/formats.ts')).exportImage(
      this[NODE],
      options,
    );
  }

  /**
   * The same picture as an SVG document, with shapes as vectors and text as text.
   *
   * @example
   * const file = new Blob([await page.toSVG({ embedFonts: true })], { type: 'image/svg+xml' });
   */
  async toSVG(options?: SvgFileOptions): Promise<string> {
    return (await import('../../src/core/stage/export/formats.ts')).exportSvg(this[NODE], options);
  }

  override addEventListener<Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (this: HTMLElement, event: HTMLElementEventMap[Type]) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  override addEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | AddEventListenerOptions,
  ): void;
  override addEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | AddEventListenerOptions,
  ): void {
    if (type === RESIZE) addResizeListener(this[NODE], listener, options);
    super.addEventListener(type, listener, options);
  }

  override removeEventListener<Type extends keyof HTMLElementEventMap>(
    type: Type,
    listener: (this: HTMLElement, event: HTMLElementEventMap[Type]) => unknown,
    options?: boolean | EventListenerOptions,
  ): void;
  override removeEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | EventListenerOptions,
  ): void;
  override removeEventListener(
    type: string,
    listener: EventListenerOrEventListenerObject,
    options?: boolean | EventListenerOptions,
  ): void {
    if (type === RESIZE) removeResizeListener(this[NODE], listener);
    super.removeEventListener(type, listener, options);
  }

  override animate(...parameters: Parameters<Element['animate']>): Animation {
    followAnimations(this[NODE]);
    return super.animate(...parameters);
  }

  override getAnimations(options?: GetAnimationsOptions): Animation[] {
    // A shape's transitions start when its canvas reads its style.
    stageOf(this)?.update();
    return super.getAnimations(options);
  }

  override setPointerCapture(pointerId: number): void {
    stageOf(this)?.router.capture(this, pointerId);
  }

  override releasePointerCapture(pointerId: number): void {
    stageOf(this)?.router.releaseCapture(this, pointerId);
  }

  override hasPointerCapture(pointerId: number): boolean {
    return !!stageOf(this)?.router.hasCapture(this, pointerId);
  }

  override focus(options?: FocusOptions): void {
    // Only an element with a box can take focus, and a new one would get it a frame too late.
    stageOf(this)?.updateBoxes();
    super.focus(options);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.refreshPresence();
    contentChanged(this.parentNode, 1);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    const node = this[NODE];
    node.focusRing = false;
    node.scene?.remove(node);
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (name === 'hidden') {
      this[NODE].hidden = value !== null;
      propertyChanged(this[NODE], PAINT);
    } else if (name === 'role' || name === 'tabindex') {
      this.refreshPresence();
    } else {
      super.attributeChangedCallback(name, old, value);
    }
  }

  /** Describes the element in its own space. It is called again only when something changes. */
  protected draw?(context: DrawContext): Drawing | undefined;

  /** Its `width` and `height` in px, as a layout gives them or as they are set. */
  protected get boxSize(): Partial<Size> {
    const { width, height } = this as Partial<Record<keyof Size, Extent>>;
    const px = (extent?: Extent): number | undefined =>
      typeof extent === 'number' ? extent : undefined;
    return this[NODE].assignedSize ?? { width: px(width), height: px(height) };
  }

  /** What the page renders of it when it has no `role` or `tabindex`. */
  protected get presence(): Presence {
    return 'none';
  }

  /** The cursor over it when none is set. */
  protected get defaultCursor(): string {
    return '';
  }

  /** Call when `presence` changes. */
  protected refreshPresence(): void {
    const node = this[NODE];
    const presence = this.hasAttributes() && hasMeaning(this) ? 'box' : this.presence;
    if (presence === node.presence) return;
    node.presence = presence;
    node.mark(PRESENCE | GEOMETRY);
  }

  /** The element that fills its real box. A native control brings its role and keys along. */
  protected createControl(): HTMLElement {
    return create('div');
  }

  /** Static, since a private method would add a field to every element. */
  static #adoptControl(element: NcElement): HTMLElement {
    const showFocus = (): void => {
      const ring = (element.shadowRoot!.activeElement ?? element).matches(':focus-visible');
      if (ring === element[NODE].focusRing) return;
      element[NODE].focusRing = ring;
      element[NODE].mark(GEOMETRY);
    };
    // A key press shows the ring on something that the mouse had focused.
    for (const type of ['focus', 'blur', 'keyup']) element.addEventListener(type, showFocus);
    return element.createControl();
  }
}

function hasMeaning(element: Element): boolean {
  const role = element.getAttribute('role') ?? '';
  return element.hasAttribute('tabindex') || !/^\s*(?:none|presentation|)\s*$/i.test(role);
}
