import { ContextProvider, createContext } from '@lit/context';
import {
  type CSSResultGroup,
  type ReactiveController,
  ReactiveElement,
} from '@lit/reactive-element';
import { adoptStyles } from '../../src/core/dom/elements.ts';
import { fire } from '../../src/core/dom/fire.ts';
import { toMarkup } from '../../src/core/dom/markup.ts';
import { Slots } from '../../src/core/dom/slots.ts';
import { boxOutline } from '../../src/core/geometry/outline.ts';
import { rectOfBox } from '../../src/core/math/box.ts';
import type { Point } from '../../src/core/math/matrix.ts';
import { pathPrimitive } from '../../src/core/primitives/primitives.ts';
import type { Renderer } from '../../src/core/primitives/renderer.ts';
import type { TerminalOptions } from '../../src/core/render/terminal/terminal-renderer.ts';
import type { Fit } from '../../src/core/render/viewport.ts';
import { GEOMETRY } from '../../src/core/scene/dirty.ts';
import type { DrawContext, Drawing } from '../../src/core/scene/drawing.ts';
import { NODE, type NodeHooks, SceneNode } from '../../src/core/scene/node.ts';
import { LIVE_ATTRIBUTES } from '../../src/core/scene/protocols.ts';
import type { Clock } from '../../src/core/stage/clock.ts';
import type {
  ExportOptions,
  ImageOptions,
  SvgFileOptions,
} from '../../src/core/stage/export/options.ts';
import type { RendererChoice } from '../../src/core/stage/renderers.ts';
import type { FrameTiming, RenderMode } from '../../src/core/stage/scheduler.ts';
import { SHELL_STYLES } from '../../src/core/stage/shell.ts';
import { Stage, type Stats } from '../../src/core/stage/stage.ts';
import { flag, keyword, orKeyword, size, type ValueType } from '../../src/core/values/values.ts';
import { sharedKey, VERSION } from '../../src/core/version.ts';
import { onAdopted } from '../base/adoption.ts';
import {
  declareAttributes,
  liveAttributesOf,
  type Properties,
  readAttribute,
  resetProperty,
  showState,
  takeEarlyProperties,
} from '../base/attribute-host.ts';
import { attribute, type Declaration, themed, VALUES } from '../base/attribute.ts';
import {
  canvasMatrixOf,
  type ClientPoint,
  pointFromClient,
  screenMatrixOf,
} from '../base/coordinates.ts';
import type { NcElement } from '../base/element.ts';
import { requireFamily } from '../base/families.ts';
import { checkSoon, isStranger, unwatchCanvas, watchCanvas } from '../base/mistakes/watch.ts';
import { watchSize } from '../base/resize.ts';
import { requireFamilyOfTag } from './tag-family.ts';
import { FIRST_VERSION, warnOfVersions } from './versions.ts';

/** Gives any element inside a canvas that canvas, across shadow roots. */
export const canvasContext = createContext<NcCanvas>(Symbol.for('nc-elements.canvas'));

/** Gives any element inside a canvas that canvas's stage. */
export const stageContext = createContext<Stage>(Symbol.for(sharedKey('stage')));

/** The `detail` of `nc-error`. */
export interface Fault {
  readonly element: HTMLElement;
  readonly message: string;
}

const renderer: ValueType<RendererChoice> = {
  expected: 'canvas2d, webgl, or an object with a draw method',
  parse: (value) =>
    typeof (value as Renderer).draw === 'function'
      ? (value as Renderer)
      : keyword('canvas2d', 'webgl').parse(value),
  format: (value) => (value === 'webgl' ? value : null),
};

const sizing = { changed: (canvas: NcCanvas) => canvas.sizeChanged() };
const rendering = { changed: (canvas: NcCanvas) => canvas.renderingChanged() };

/**
 * Draws the elements inside it, and gives them its input.
 *
 * @tag nc-canvas
 * @fires {CustomEvent<FrameTiming>} nc-frame - Before each drawn frame.
 * @fires {CustomEvent<Fault>} nc-error - A value, asset or painter failed. Cancel it to keep it out of the console.
 * @fires {CustomEvent<ResizeDetail>} nc-resize - The part of the scene that shows has its first size, or another, in logical pixels. It does not bubble.
 * @csspart canvas - The `<canvas>`.
 * @cssprop --nc-accent - Shapes with no paint, focus rings and pressed controls.
 * @cssprop --nc-on-accent - Text on the accent colour.
 * @cssprop --nc-danger - Destructive buttons and invalid fields.
 * @cssprop --nc-surface - The face of controls.
 * @cssprop [--nc-text=currentColor] - Text with no fill.
 * @cssprop --nc-border - The edge of controls.
 * @cssprop [--nc-radius=6px] - The corners of controls.
 * @cssprop --nc-control-height - The height of buttons and fields.
 * @cssprop --nc-control-padding - Between a control's side and its text.
 * @cssprop --nc-control-gap - Between a checkbox, radio button or switch and its label.
 * @cssprop --nc-control-size - The box of a checkbox, the disc of a radio button and the thumb of a slider.
 * @cssprop [--nc-ring-color=var(--nc-accent)] - The focus ring.
 * @cssprop [--nc-ring-width=2px] - The width of the focus ring.
 * @cssprop [--nc-ring-offset=2px] - Between the focus ring and what it goes around.
 * @cssprop --nc-gap - The `gap` of layouts that have none.
 * @cssprop --nc-padding - The `padding` of layouts that have none.
 * @cssprop --nc-corner-radius - The `corner-radius` of layouts and rectangles that have none.
 */
export class NcCanvas extends ReactiveElement {
  /** The version of the kit that defined it. */
  static readonly version: string = VERSION;
  /** Declares attributes without decorators, as on any element of the kit. */
  static attributes: Record<string, Declaration<never>> | undefined;
  static override styles: CSSResultGroup = SHELL_STYLES;

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...declareAttributes(this)];
  }

  /** Logical width, in px. Unset, it follows the element's CSS box. */
  @attribute(size, undefined, sizing) declare width: number | undefined;
  /** Logical height, in px, or `auto` to be as tall as its content. Unset, it follows the element's CSS box. */
  @attribute(orKeyword(size, 'auto'), undefined, sizing) declare height:
    number | 'auto' | undefined;
  /** How the logical size meets a CSS box of another size. */
  @attribute(keyword('none', 'contain', 'cover', 'fill'), 'contain', sizing) declare fit: Fit;
  /** Paint behind the scene. */
  @themed declare background: string;
  /** Scales images without smoothing. */
  @attribute(flag, false, rendering) declare pixelated: boolean;
  /** When frames are drawn: on changes, all the time, or only when asked. */
  @attribute(keyword('auto', 'continuous', 'on-demand'), 'auto', rendering)
  declare renderMode: RenderMode;
  /** What draws the primitives: `canvas2d`, `webgl`, or a renderer of your own. */
  @attribute(renderer, 'canvas2d', rendering) declare renderer: 'canvas2d' | 'webgl' | Renderer;

  static readonly #hooks: NodeHooks<NcCanvas> = {
    draw: (canvas, context) => canvas.#drawBackground(context),
    setState: (canvas, state, on) => canvas.setState(state, on),
    control: (canvas) => canvas.#stage.surface.shell.canvas,
    cursor: () => '',
  };

  readonly [NODE]: SceneNode = new SceneNode(this, NcCanvas.#hooks);
  readonly [VALUES]: Properties = {};
  readonly #stage = new Stage(this[NODE], {
    frame: (timing) => fire<FrameTiming>(this, 'nc-frame', timing),
    fault: (element, message) => {
      if (fire<Fault>(this, 'nc-error', { element, message }, true))
        console.error(message, element);
    },
    awaitsDefinition(element) {
      if (isStranger(element)) checkSoon(element);
      return !element.matches(':defined') && requireFamilyOfTag(element);
    },
  });
  #early = takeEarlyProperties(this, ReactiveElement);
  #internals: ElementInternals | undefined;

  /** The families of version 0.1.0 call this on whichever canvas the page has. @internal */
  static use(): void {
    warnOfVersions(VERSION, FIRST_VERSION);
  }

  constructor() {
    super();
    new ContextProvider(this, { context: canvasContext, initialValue: this });
    new ContextProvider(this, { context: stageContext, initialValue: this.#stage });
    this[NODE].observe({ propertyChanged: () => super.requestUpdate() });
    watchSize(this[NODE], () => rectOfBox(this.#stage.viewport.visible));
  }

  /** Settles when the canvas has drawn all pending changes, assets included. */
  override get updateComplete(): Promise<boolean> {
    return super.updateComplete;
  }

  /** Has the element describe itself again, after a change that no attribute made. */
  override requestUpdate(...change: Parameters<ReactiveElement['requestUpdate']>): void {
    // Lit's constructor calls this before there is a node.
    this[NODE]?.mark(GEOMETRY);
    super.requestUpdate(...change);
  }

  /** Hosts a Lit controller, such as a `ContextConsumer` or a `Task`. */
  override addController(controller: ReactiveController): void {
    super.addController(controller);
    super.requestUpdate();
  }

  /** The `<canvas>` that shows the picture. WebGL has another than Canvas 2D. */
  get canvas(): HTMLCanvasElement {
    return this.#stage.canvas;
  }

  /** Counts and times of recent frames. */
  get stats(): Stats {
    return this.#stage.stats;
  }

  /** The time that its motion runs on. It is there once `nc-elements/motion` is loaded. */
  get clock(): Clock {
    requireFamily('motion', this, 'was asked for its clock');
    return this.#stage.clock as Clock;
  }

  /** Draws pending changes now. */
  flush(): void {
    this.#stage.flush();
  }

  /** Redraws everything in the next frame. */
  invalidate(): void {
    this.#stage.invalidate();
  }

  /** Keeps frames coming, each with an `nc-frame`, until a matching `endAnimation()`. */
  beginAnimation(): void {
    this.#stage.beginAnimation();
  }

  /** Ends one `beginAnimation()`. */
  endAnimation(): void {
    this.#stage.endAnimation();
  }

  /** Reads all CSS again. Needed only after edits through the CSSOM, which nothing can observe. */
  restyle(): void {
    this.#stage.restyle();
  }

  override getAnimations(options?: GetAnimationsOptions): Animation[] {
    // A shape's transitions start when its style is read.
    this.#stage.update();
    return super.getAnimations(options);
  }

  /** The topmost element at a point in logical pixels. */
  hitTest(x: number, y: number): NcElement | null {
    return (this.#stage.pick({ x, y })?.element as NcElement | undefined) ?? null;
  }

  /** Converts a point from the window, such as an event's, to logical pixels. */
  fromClient(point: ClientPoint): Point;
  fromClient(clientX: number, clientY: number): Point;
  fromClient(x: number | ClientPoint, y?: number): Point {
    return pointFromClient(this, x, y);
  }

  /** The transform from logical pixels to the canvas's CSS pixels, as in SVG. */
  getCTM(): DOMMatrix {
    return canvasMatrixOf(this);
  }

  /** The transform from logical pixels to the window, as in SVG. */
  getScreenCTM(): DOMMatrix {
    return screenMatrixOf(this);
  }

  /** A point at 0, 0. Libraries such as D3 use `getScreenCTM()` only on elements that have this. */
  createSVGPoint(): DOMPoint {
    return new DOMPoint();
  }

  /** The picture as an image file, once its assets have loaded. */
  async toBlob(options?: ImageOptions): Promise<Blob> {
    return (await import('../../src/core/stage/export/formats.ts')).exportImage(
      this[NODE],
      options,
    );
  }

  /** The picture as an SVG document, with shapes as vectors and text as text. */
  async toSVG(options?: SvgFileOptions): Promise<string> {
    return (await import('../../src/core/stage/export/formats.ts')).exportSvg(this[NODE], options);
  }

  /** The picture in characters for a terminal, as ASCII or in ANSI colour. */
  async toText(options?: ExportOptions & TerminalOptions): Promise<string> {
    return (await import('../../src/core/stage/export/formats.ts')).exportText(this[NODE], options);
  }

  /** The canvas and its scene as markup, with the values that properties have now. */
  toHTML(options?: { embedImages?: false }): string;
  /** The same, with the files of `blob:` URLs and of each `source` in it, so that it outlasts the page. */
  toHTML(options: { embedImages: true }): Promise<string>;
  toHTML(options?: { embedImages?: boolean }): string | Promise<string> {
    if (!options?.embedImages) return toMarkup(this);
    return import('../../src/core/stage/export/embed-files.ts').then(({ toMarkupWithFiles }) =>
      toMarkupWithFiles(this),
    );
  }

  override connectedCallback(): void {
    super.connectedCallback();
    Object.assign(this, this.#early);
    this.#early = undefined;
    this.#stage.connection.connect();
    watchCanvas(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stage.connection.disconnect();
    unwatchCanvas(this);
  }

  adoptedCallback(): void {
    onAdopted(this, () => this.internals);
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    readAttribute(this, name, value);
  }

  /** Resets the property too, even one that was set with no attribute. That is how Vue unsets one. */
  override removeAttribute(name: string): void {
    super.removeAttribute(name);
    resetProperty(this, name);
  }

  [LIVE_ATTRIBUTES](): Map<string, string> {
    return liveAttributesOf(this);
  }

  /** @internal */
  sizeChanged(): void {
    this.#stage.setSize(this.width, this.height, this.fit);
  }

  /** @internal */
  renderingChanged(): void {
    this.#stage.setRendering(this.renderMode, this.pixelated, this.renderer);
  }

  protected get internals(): ElementInternals {
    return (this.#internals ??= this.attachInternals());
  }

  protected setState(state: string, on: boolean): void {
    showState(this[NODE], this.internals, state, on);
  }

  /** The stage has made the root already, since it assigns slots by hand. */
  protected override createRenderRoot(): ShadowRoot {
    const { root } = Slots.of(this);
    // A subclass's `styles` add to those that the canvas needs.
    const { elementStyles } = this.constructor as typeof NcCanvas;
    adoptStyles(root, ...new Set([SHELL_STYLES, ...elementStyles]));
    return root;
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    // Lit's first update waits for the element to be connected.
    if (this.isConnected) await super.getUpdateComplete();
    await this.#stage.settled();
    return true;
  }

  #drawBackground(context: DrawContext): Drawing | undefined {
    const { covered } = this.#stage.viewport;
    const fill = context.paint(context.style.background, covered);
    if (!fill) return;
    const outline = boxOutline(covered);
    return { outline, primitives: [pathPrimitive(outline, fill)] };
  }
}
