import { type Context, type ContextEvent, createContext } from '@lit/context';
import { fire } from '../../src/core/dom/fire.ts';
import { toMarkup } from '../../src/core/dom/markup.ts';
import { boxOutline } from '../../src/core/geometry/outline.ts';
import type { Clock } from '../../src/motion/clock.ts';
import { pathPrimitive } from '../../src/core/primitives/primitives.ts';
import type { Renderer } from '../../src/core/primitives/renderer.ts';
import type { SvgOptions } from '../../src/core/render/svg/svg-renderer.ts';
import type { TerminalOptions } from '../../src/core/render/terminal/terminal-renderer.ts';
import type { WebGLRenderer } from '../../src/core/render/webgl/webgl-renderer.ts';
import type { DrawContext, Drawing } from '../../src/core/scene/drawing.ts';
import { NODE, type NodeHooks } from '../../src/core/scene/node.ts';
import type { ExportOptions, ImageOptions } from '../../src/core/stage/export.ts';
import type { FrameTiming, RenderMode } from '../../src/core/stage/scheduler.ts';
import { type Plugin, Stage, type Stats } from '../../src/core/stage/stage.ts';
import type { Fit } from '../../src/core/render/viewport.ts';
import { messageOf } from '../../src/core/scene/faults.ts';
import { flag, keyword, size, type ValueType } from '../../src/core/values/values.ts';
import { attribute, themed } from '../base/attribute.ts';
import { NcBase } from '../base/base.ts';
import type { NcElement } from '../base/element.ts';

/** Gives any element inside a canvas that canvas, across shadow roots. */
export const canvasContext = createContext<NcCanvas>(Symbol.for('nc-elements.canvas'));

/** The `detail` of `nc-error`. */
export interface Fault {
  readonly element: HTMLElement;
  readonly message: string;
}

const renderer: ValueType<'canvas2d' | 'webgl' | Renderer> = {
  expected: 'canvas2d, webgl, or an object with a draw method',
  parse: (value) =>
    typeof (value as Renderer).draw === 'function'
      ? (value as Renderer)
      : keyword('canvas2d', 'webgl').parse(value),
  format: (value) => (value === 'webgl' ? value : null),
};

const plugins: Plugin[] = [];

const sizing = { changed: (canvas: NcCanvas) => canvas.sizeChanged() };
const rendering = { changed: (canvas: NcCanvas) => canvas.renderingChanged() };

/**
 * Draws the elements inside it, and gives them its input.
 *
 * @tag nc-canvas
 * @fires {CustomEvent<FrameTiming>} nc-frame - Before each drawn frame.
 * @fires {CustomEvent<Fault>} nc-error - A value, asset or painter failed. Cancel it to keep it out of the console.
 * @csspart canvas - The `<canvas>`.
 * @cssprop --nc-accent - Shapes with no paint, focus rings and pressed controls.
 * @cssprop --nc-on-accent - Text on the accent colour.
 * @cssprop --nc-danger - Destructive buttons and invalid fields.
 * @cssprop --nc-surface - The face of controls.
 * @cssprop [--nc-text=currentColor] - Text with no fill.
 * @cssprop --nc-border - The edge of controls.
 * @cssprop [--nc-radius=6px] - The corners of controls.
 */
export class NcCanvas extends NcBase {
  /** Logical width, in px. Unset, it follows the element's CSS box. */
  @attribute(size, undefined, sizing) declare width: number | undefined;
  /** Logical height, in px. Unset, it follows the element's CSS box. */
  @attribute(size, undefined, sizing) declare height: number | undefined;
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

  readonly #stage = new Stage(
    this[NODE],
    {
      frame: (timing) => fire<FrameTiming>(this, 'nc-frame', timing),
      fault: (element, message) => {
        if (fire<Fault>(this, 'nc-error', { element, message }, true))
          console.error(message, element);
      },
    },
    plugins,
  );

  #webgl: WebGLRenderer | undefined;

  /** @internal */
  static use(plugin: Plugin): void {
    plugins.push(plugin);
  }

  constructor() {
    super(NcCanvas.#hooks);
    // The value never changes, so this is all that a `ContextProvider` would do.
    this.addEventListener('context-request', (event: ContextEvent<Context<unknown, unknown>>) => {
      if (event.context !== canvasContext) return;
      event.stopPropagation();
      event.callback(this);
    });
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
    return this.#stage.extend().find((more) => more.clock)?.clock as Clock;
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
    this.#stage.loop.hold();
  }

  /** Ends one `beginAnimation()`. */
  endAnimation(): void {
    this.#stage.loop.release();
  }

  /** Reads all CSS again. Needed only after edits through the CSSOM, which nothing can observe. */
  restyle(): void {
    this.#stage.updater.restyle();
  }

  /** The topmost element at a point in logical pixels. */
  hitTest(x: number, y: number): NcElement | null {
    return (this.#stage.pick({ x, y })?.element as NcElement | undefined) ?? null;
  }

  /** The picture as an image file, once its assets have loaded. */
  async toBlob(options?: ImageOptions): Promise<Blob> {
    return (await import('../../src/core/stage/export.ts')).exportImage(this.#stage, options);
  }

  /** The picture as an SVG document, with shapes as vectors and text as text. */
  async toSVG(options?: ExportOptions & SvgOptions): Promise<string> {
    return (await import('../../src/core/stage/export.ts')).exportSvg(this.#stage, options);
  }

  /** The picture in characters for a terminal, as ASCII or in ANSI colour. */
  async toText(options?: ExportOptions & TerminalOptions): Promise<string> {
    return (await import('../../src/core/stage/export.ts')).exportText(this.#stage, options);
  }

  /** The canvas and its scene as markup, with the values that properties have now. */
  toHTML(): string {
    return toMarkup(this);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#stage.connect();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stage.disconnect();
  }

  /** @internal */
  sizeChanged(): void {
    this.#stage.surface.configure({ width: this.width, height: this.height }, this.fit);
  }

  /** @internal */
  renderingChanged(): void {
    const { pixelated, renderMode, renderer } = this;
    if (renderer === 'webgl' && !this.#webgl) this.#stage.updater.pending.add(this.#loadWebGL());
    // Canvas 2D stands in while WebGL is loading, lost or missing.
    const webgl = renderer === 'webgl' && this.#webgl?.usable ? this.#webgl : undefined;
    this.#stage.configure(renderMode, pixelated, typeof renderer === 'string' ? webgl : renderer);
  }

  async #loadWebGL(): Promise<void> {
    try {
      const { WebGLRenderer } = await import('../../src/core/render/webgl/webgl-renderer.ts');
      this.#webgl ??= new WebGLRenderer(this.#stage, () => this.renderingChanged());
      this.renderingChanged();
    } catch (error) {
      this[NODE].fault('webgl', `could not load WebGL: ${messageOf(error)}`);
    }
  }

  #drawBackground(context: DrawContext): Drawing | undefined {
    const { covered } = this.#stage.surface.viewport;
    const fill = context.paint(context.style.background, covered);
    if (!fill) return;
    const outline = boxOutline(covered);
    return { outline, primitives: [pathPrimitive(outline, fill)] };
  }
}
