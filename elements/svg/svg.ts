import { css } from '@lit/reactive-element/css-tag.js';
import {
  addModifier,
  adoptStyles,
  CHILD_STYLE,
  create,
  type DrawContext,
  type Drawing,
  extent,
  type Extent,
  flag,
  followContentStyles,
  IDENTITY,
  LIVE_ATTRIBUTES,
  type Matrix,
  MEASURE,
  messageOf,
  MODIFIER_ORDER,
  multiply,
  NODE,
  nodeOf,
  type Outline,
  pathPrimitive,
  quote,
  type RectOutline,
  rectOutline,
  sameMatrix,
  type SceneNode,
  Slots,
  stageOf,
  type Style,
  text,
  TRANSFORM,
  whileStaged,
} from '../../src/core/extension.ts';
import { type Artwork, complete, type SkippedItem } from '../../src/svg/read.ts';
import { snapshot } from '../../src/svg/snapshot.ts';
import { toXml } from '../../src/svg/source.ts';
import { fitViewBox } from '../../src/svg/viewport.ts';
import { attribute } from '../base/attribute.ts';
import { NcElement } from '../base/element.ts';
import { artworkAt, artworkOf } from './artworks.ts';
import { fittingsOf } from './extension.ts';
import { instantiate } from './instantiate.ts';

/** The child keeps its place in the cascade, and the canvas draws it. */
const STYLES = css`
  ::slotted(svg) {
    display: none !important;
  }
`;

const WATCHED = { subtree: true, childList: true, attributes: true, characterData: true };

const reload = (svg: NcSvg): void => svg.sourceChanged();

/**
 * Draws the SVG at `src`, or its own `<svg>` child, as shapes. Its top-left is at `x`, `y`.
 *
 * @tag nc-svg
 * @fires {Event} load - It shows a new drawing.
 * @fires {Event} error - The drawing could not be loaded or read.
 */
export class NcSvg extends NcElement {
  /** The file's URL. It wins over a child. Setting it again retries one that has failed. */
  @attribute(text, '', { changed: reload, repeated: reload }) declare src: string;
  /** Width, in px. Unset, it follows the drawing. */
  @attribute(extent) declare width: Extent | undefined;
  /** Height, in px. Unset, it follows the drawing. */
  @attribute(extent) declare height: Extent | undefined;
  /** Lets the drawing fetch the images that it does not embed. */
  @attribute(flag, false, { changed: reload }) declare allowImages: boolean;

  readonly #container = Slots.attachTemplate(this);
  #artwork: Artwork | undefined;
  #content: HTMLElement | undefined;
  /** The latest that was asked for. */
  #wanted: Promise<Artwork> | undefined;
  #isQueued = false;
  #fit: Matrix = IDENTITY;

  constructor() {
    super();
    adoptStyles(this.shadowRoot!, STYLES);
    this.#container.append(create('slot'));
    const node = this[NODE];
    node.observe({ rulesChanged: () => this.#child && this.sourceChanged() });
    whileStaged(node, () => {
      const observer = new MutationObserver((records) => {
        if (records.some(({ target, type }) => target !== this || type === 'childList'))
          this.sourceChanged();
      });
      observer.observe(this, WATCHED);
      this.sourceChanged();
      return () => observer.disconnect();
    });
  }

  /** The group of elements that it shows. It is replaced whenever the drawing changes. */
  get content(): HTMLElement | null {
    return this.#content ?? null;
  }

  /** Names whatever of the drawing is left out. */
  get skipped(): readonly SkippedItem[] {
    return this.#artwork?.skipped ?? [];
  }

  /** @internal */
  sourceChanged(): void {
    const stage = stageOf(this);
    if (this.#isQueued || !stage) return;
    this.#isQueued = true;
    // Not at once, since this can be in the middle of an update, and more changes may follow.
    stage.waitFor(Promise.resolve().then(() => this.#load()));
  }

  [MEASURE](): Outline {
    return this.#outline;
  }

  /** SVG's defaults, and for `currentColor` the colour of text, which a button gives its icons. */
  [CHILD_STYLE](child: SceneNode): Partial<Style> | undefined {
    if (child.element !== this.#content) return;
    const { fill, stroke, text: ink, color } = this[NODE].style;
    return {
      fill: fill || '#000',
      stroke: stroke || 'none',
      color: ink.replace(/currentcolor/gi, color),
    };
  }

  /** `toHTML()` writes no SVG elements, so the child goes into `src`. */
  override [LIVE_ATTRIBUTES](): Map<string, string> {
    const attributes = super[LIVE_ATTRIBUTES]();
    const child = this.#child;
    if (child)
      attributes.set('src', `data:image/svg+xml,${encodeURIComponent(toXml(snapshot(child)))}`);
    return attributes;
  }

  protected override draw({ style }: DrawContext): Drawing {
    const outline = this.#outline;
    const artwork = this.#artwork;
    const fit = artwork?.sized
      ? fitViewBox({ ...artwork, x: 0, y: 0 }, outline, artwork.aspect)
      : IDENTITY;
    if (!sameMatrix(fit, this.#fit)) {
      this.#fit = fit;
      fittingsOf(stageOf(this)!).add(() => nodeOf(this.#content)?.mark(TRANSFORM));
    }
    const takesAll = style.pointerEvents === 'all';
    const primitives = takesAll ? [pathPrimitive(outline, null)] : [];
    return { outline, primitives, clips: !!artwork?.aspect?.includes('slice') };
  }

  get #outline(): RectOutline {
    const { width, height } = this.boxSize;
    const artwork = this.#artwork;
    if (!artwork) return rectOutline(0, 0, width ?? 0, height ?? 0);
    const size = complete({ width, height }, artwork.sized ? artwork : undefined);
    return rectOutline(0, 0, size.width, size.height);
  }

  get #child(): SVGSVGElement | null {
    return this.src ? null : this.querySelector(':scope > svg');
  }

  async #load(): Promise<void> {
    this.#isQueued = false;
    const { src, allowImages } = this;
    const node = this[NODE];
    if (!node.scene) return;
    let wanted: Promise<Artwork> | undefined;
    try {
      const child = this.#child;
      this.#wanted = undefined;
      if (child) followContentStyles(node);
      if (src) wanted = artworkAt(new URL(src, this.baseURI).href, allowImages);
      else if (child) wanted = artworkOf(toXml(snapshot(child)), allowImages);
      this.#wanted = wanted;
      const artwork = await wanted;
      if (wanted !== this.#wanted || artwork === this.#artwork) return;
      node.clearFault('src');
      this.#show(artwork);
      if (artwork) this.dispatchEvent(new Event('load'));
    } catch (error) {
      if (wanted !== this.#wanted) return;
      this.#show(undefined);
      node.fault(
        'src',
        `could not load ${src ? `"${quote(src)}"` : 'its <svg>'}: ${messageOf(error)}`,
      );
      this.dispatchEvent(new Event('error'));
    }
  }

  #show(artwork: Artwork | undefined): void {
    this[NODE].clearFault('skipped');
    this.#content?.remove();
    this.#artwork = artwork;
    this.#content = artwork && instantiate(artwork.plan);
    this.requestUpdate();
    if (!this.#content) return;
    addModifier(nodeOf(this.#content)!, {
      order: MODIFIER_ORDER.layout - 1,
      apply: (m) => multiply(this.#fit, m, m),
    });
    this.#container.prepend(this.#content);
    const list = artwork!.skipped.map(({ name, reason }) => `${name}: ${reason}`);
    if (list.length)
      this[NODE].fault('skipped', `leaves out part of its drawing. ${list.slice(0, 3).join('; ')}`);
  }
}
