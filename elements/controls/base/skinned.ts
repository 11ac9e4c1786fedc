import {
  chooseComposition,
  type Data,
  type Definition,
  definitionListeners,
  findDefinition,
  type Subject,
} from '../../../src/controls/components/definitions.ts';
import { drawShapes } from '../../../src/controls/components/shapes.ts';
import { store } from '../../../src/controls/components/store.ts';
import { labelText } from '../../../src/controls/label-text.ts';
import { AFTER_LAYOUT } from '../../../src/controls/layout/protocols.ts';
import {
  BASELINE,
  create,
  type DrawContext,
  type Drawing,
  expandLengths,
  extent,
  type Extent,
  GEOMETRY,
  isElement,
  isTag,
  keyword,
  layOutText,
  MEASURE,
  messageOf,
  NODE,
  type Outline,
  pathPrimitive,
  PIVOTS_AT_CENTER,
  quote,
  readTextContent,
  rectOutline,
  type Size,
  size,
  text,
  textStyleOf,
} from '../../../src/core/extension.ts';
import { attribute } from '../../base/attribute.ts';
import { NcNative } from '../../base/native.ts';
import { modalityOf } from './extension.ts';
import { MarkupSkin } from './markup-skin.ts';

const TRACKED = ['hover', 'active', 'focus'];

/** The first to be bound gives the content its value, once its own children have arrived. */
function whenParsed(callback: () => unknown): void {
  if (document.readyState !== 'loading') queueMicrotask(callback);
  else document.addEventListener('DOMContentLoaded', callback, { once: true });
}

const binding = { changed: (element: NcSkinned) => element.bindContent() };
const ownStates = { changed: (element: NcSkinned) => element.ownStatesChanged() };

/**
 * The base of components and of the kit's own controls: it draws the composition that its
 * definition has for its state.
 *
 * @cssstate focus - It has the focus.
 */
export abstract class NcSkinned<
  Control extends HTMLElement = HTMLElement,
> extends NcNative<Control> {
  /** Width, in px or as a percentage. Unset, it comes from the definition. */
  @attribute(extent) declare width: Extent | undefined;
  /** Height, in px or as a percentage. Unset, it comes from the definition. */
  @attribute(extent) declare height: Extent | undefined;
  /** The name of the definition to draw. Unset, it is the element's tag. */
  @attribute(text) declare definition: string | undefined;
  /** States of your own, separated by spaces. They choose compositions, and match `:state()`. */
  @attribute(text, '', ownStates) declare state: string;
  /** `manual` keeps hover, active and focus from choosing the composition. */
  @attribute(keyword('auto', 'manual'), 'auto') declare interaction: 'auto' | 'manual';
  /** The id of the content in the store that it shows and edits. */
  @attribute(text, undefined, binding) declare content: string | undefined;

  protected readonly control: Control;
  readonly #builtIn: Definition | undefined;
  readonly #states = new Set<string>();
  readonly #resumes = new Set<() => void>();
  #ownStates: string[] = [];
  /** Unlike `isConnected`, false while an upgrade is still reading its attributes. */
  #connected = false;
  /** Its content has been deleted, and showing that must not store it again. */
  #clearing = false;
  #markup: MarkupSkin | undefined;
  #unsubscribe: (() => void) | undefined;

  get [PIVOTS_AT_CENTER](): boolean {
    return true;
  }

  /** `builtIn` is its look until someone defines another. */
  constructor(builtIn?: Definition<never>, control = create('div') as HTMLElement as Control) {
    super();
    this.control = control;
    this.#builtIn = builtIn as Definition | undefined;
    for (const type of ['focus', 'blur']) {
      this.addEventListener(type, () => this.setState('focus', type === 'focus'));
    }
  }

  /**
   * Gives it all of its canvas's input: the rest takes no pointer and no focus. Returns a function
   * that ends this, as removing the element also does.
   */
  suspendOthers(): () => void {
    const release = modalityOf(this)?.hold(this[NODE]);
    const resume = (): void => {
      if (this.#resumes.delete(resume)) release?.();
    };
    this.#resumes.add(resume);
    return resume;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.#connected = true;
    definitionListeners.add(this.#onDefinition);
    this.bindContent();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#connected = false;
    definitionListeners.delete(this.#onDefinition);
    this.bindContent();
    this.setState('focus', false);
    for (const resume of this.#resumes) resume();
  }

  /** @internal */
  bindContent(): void {
    const id = this.#connected && this.content;
    this.#unsubscribe?.();
    this.#unsubscribe = id ? store.subscribe(id, () => this.#followContent(id)) : undefined;
    if (id && store.has(id)) this.showContent(store.get(id));
    else if (id) whenParsed(() => store.has(id) || this.publishContent());
  }

  /** @internal */
  ownStatesChanged(): void {
    const before = this.#ownStates;
    this.#ownStates = this.state.split(/\s+/).filter(Boolean);
    for (const state of new Set([...before, ...this.#ownStates])) this.#exposeState(state);
  }

  /** Its size comes from its definition, so no composition has to run. */
  [MEASURE](): Outline {
    const { width, height, style } = this.subject;
    return rectOutline(0, 0, width, height, style.radius);
  }

  /** Its text is centred. The first row of a text area lies where a lone row would. */
  [BASELINE](size: Size): number {
    const { subject } = this;
    const oneRow = { ...subject, data: { ...subject.data, rows: 1 } };
    const row = isTag(this.control, 'textarea') ? this.#builtIn?.size?.(oneRow) : undefined;
    const height = row?.height ?? size.height - this.#heightFromWrapping(size);
    const { lineHeight, ascent } = layOutText('', subject.style, {});
    return Math.round((height - lineHeight) / 2) + ascent;
  }

  /** How much of a size goes to the lines of its label after the first. */
  #heightFromWrapping({ width, height }: Size): number {
    if (!this.hasBuiltInLook) return 0;
    const heightAt = (width?: number): number =>
      this.#builtIn?.size?.({ ...this.subject, width }).height ?? 0;
    return Math.max(0, Math.min(height, heightAt(width)) - heightAt());
  }

  [AFTER_LAYOUT](): boolean {
    for (const extra of this[NODE].extras ?? []) if (extra.isPart) extra.mark(GEOMETRY);
    const states = Object.values(this.#definition?.states ?? {});
    if (!this.#markup && !states.some((composition) => isElement(composition))) return false;
    const subject = this.subject;
    const composition = this.#definition && chooseComposition(this.#definition, subject.states);
    this.#markup ??= new MarkupSkin(this[NODE], !this.#builtIn);
    return this.#markup.show(isElement(composition) ? composition : undefined, subject);
  }

  /** What its compositions show. */
  protected abstract get skinData(): Data;

  /** Its text content, with white space collapsed. */
  protected get ownText(): string {
    return labelText(readTextContent(this));
  }

  /** All that a composition is given. */
  protected get subject(): Subject & Size {
    const tracked = [...this.#states].filter(
      (state) => this.interaction === 'auto' || !TRACKED.includes(state),
    );
    const states = new Set([...tracked, ...this.#ownStates]);
    const subject = {
      data: { ...this.dataset, ...this.skinData },
      style: textStyleOf(this[NODE]),
      states,
    };
    let { width, height } = this.boxSize;
    for (const definition of [this.#definition, this.#builtIn]) {
      const natural =
        width === undefined || height === undefined
          ? definition?.size?.(definition === this.#definition ? { ...subject, width } : subject)
          : undefined;
      width ??= natural?.width ?? this.#resolve('width', definition?.lengths?.width);
      height ??= natural?.height ?? this.#resolve('height', definition?.lengths?.height);
    }
    return { ...subject, width: width ?? 0, height: height ?? 0 };
  }

  #resolve(side: string, text: string | null | undefined): number | undefined {
    const node = this[NODE];
    if (!text || !node.scene) return;
    const length = size.parse(expandLengths(node, text));
    if (length === undefined)
      node.fault(side, `has a definition with ${side}="${quote(text)}"; expected ${size.expected}`);
    return length;
  }

  /** Whether no definition has taken the place of its own look. */
  protected get hasBuiltInLook(): boolean {
    return this.#definition === this.#builtIn;
  }

  /** What it writes to the store; `undefined` writes nothing. */
  protected get contentValue(): unknown {
    return undefined;
  }

  /** Its content has this value now. */
  protected showContent(value: unknown): void;
  protected showContent(): void {
    this.requestUpdate();
  }

  protected publishContent(value = this.contentValue): void {
    if (!this.content || !this.#connected || this.#clearing || value === undefined) return;
    try {
      store.set(this.content, value);
      this[NODE].clearFault('content');
    } catch (error) {
      this[NODE].fault('content', `could not store its value: ${messageOf(error)}`);
    }
  }

  /** Whether it takes the pointer over its whole box, or only where its look paints. */
  protected get solid(): boolean {
    return false;
  }

  protected hasState(state: string): boolean {
    return this.#states.has(state);
  }

  protected override setState(state: string, on: boolean): void {
    if (on === this.#states.has(state)) return;
    if (on) this.#states.add(state);
    else this.#states.delete(state);
    this.#exposeState(state);
  }

  protected override draw(context: DrawContext): Drawing {
    const { subject } = this;
    const definition = this.#definition;
    if (definition) this[NODE].clearFault('definition');
    else
      this[NODE].fault(
        'definition',
        `has definition="${this.definition ?? ''}", but nothing of that name is defined`,
      );
    const composition = definition && chooseComposition(definition, subject.states);
    // Its size can depend on a font even when it draws no text itself.
    if (isElement(composition)) context.text(String(subject.data.label ?? ''));
    const shapes = typeof composition === 'function' ? composition(subject) : [];
    const outline = rectOutline(0, 0, subject.width, subject.height, subject.style.radius);
    const { primitives, focus } = drawShapes(shapes, subject, context);
    if (this.solid) primitives.unshift(pathPrimitive({ ...outline, radii: null }, '#0000'));
    return { outline, primitives, focus };
  }

  get #definition(): Definition | undefined {
    const name = this.definition ?? this.localName;
    if (this.#builtIn && name !== this.localName && !findDefinition(name)) {
      this[NODE].fault('skin', `has definition="${name}", but nothing of that name is defined`);
    }
    return findDefinition(name) ?? this.#builtIn;
  }

  readonly #onDefinition = (name: string): void => {
    if (name === (this.definition ?? this.localName)) this.requestUpdate();
  };

  #followContent(id: string): void {
    this.#clearing = !store.has(id);
    this.showContent(store.get(id));
    this.#clearing = false;
  }

  #exposeState(state: string): void {
    super.setState(state, this.#states.has(state) || this.#ownStates.includes(state));

    this.requestUpdate();
  }
}
