import { create } from '../../src/dom/elements.ts';
import { readTextContent } from '../../src/dom/text-content.ts';
import { outlineBounds, rectOutline } from '../../src/geometry/outline.ts';
import { solidPen } from '../../src/geometry/stroke.ts';
import { pathPrimitive } from '../../src/render/primitives.ts';
import type { DrawContext, Drawing } from '../../src/scene/drawing.ts';
import { NODE } from '../../src/scene/node.ts';
import type { Style } from '../../src/style/style.ts';
import { flag, size } from '../../src/style/values.ts';
import { placeText } from '../../src/text/place-text.ts';
import { attribute } from '../base/attribute.ts';
import { NcNative } from '../base/native.ts';

const PADDING_X = 16;
const PADDING_Y = 9;
const BORDER = 1;

const mix = (color: string, share: number, base: string): string =>
  `color-mix(in srgb, ${color} ${share}%, ${base})`;

/**
 * A push button labelled by its text content, with its top-left at `x`, `y`. It takes its look
 * from the theme's tokens.
 *
 * @tag nc-button
 * @cssstate disabled - It is disabled.
 */
export class NcButton extends NcNative<HTMLButtonElement> {
  /** Width, in px. Unset, it fits the label. */
  @attribute(size) declare width: number | undefined;
  /** Height, in px. Unset, it fits the label. */
  @attribute(size) declare height: number | undefined;
  /** Takes no clicks and no focus. */
  @attribute(flag, false, { changed: (button: NcButton) => button.disabledChanged() })
  declare disabled: boolean;

  protected readonly control = Object.assign(create('button'), { type: 'button' });

  constructor() {
    super();
    // Shapes inside a disabled button still take the pointer, and their clicks come up through it.
    const swallow = (event: Event): void => {
      if (this.disabled) event.stopImmediatePropagation();
    };
    for (const type of ['click', 'dblclick']) this.addEventListener(type, swallow, true);
  }

  /** @internal */
  disabledChanged(): void {
    this.control.disabled = this.disabled;
    this.setState('disabled', this.disabled);
  }

  protected override get defaultCursor(): string {
    return this.disabled ? 'not-allowed' : 'pointer';
  }

  protected override setState(state: string, on: boolean): void {
    super.setState(state, on);
    this.requestUpdate();
  }

  protected override draw(context: DrawContext): Drawing {
    const room = this.width === undefined ? undefined : Math.max(0, this.width - PADDING_X);
    const label = context.text(readTextContent(this), { width: room, maxLines: 1 });
    const width = this.width ?? Math.ceil(label.width) + 2 * PADDING_X;
    const height = this.height ?? Math.ceil(label.lineHeight) + 2 * PADDING_Y;
    const { radius } = context.style;
    const outline = rectOutline(0, 0, width, height, radius);
    const bounds = outlineBounds(outline);
    const { face, edge, ink } = this.#colors(context.style);
    const paint = context.paint(edge, bounds);
    const body = pathPrimitive(
      // Half a border in, so that the border is sharp and stays inside the box.
      rectOutline(BORDER / 2, BORDER / 2, width - BORDER, height - BORDER, radius),
      context.paint(face, bounds),
      paint ? { ...solidPen(BORDER), paint } : null,
    );
    const frame = { x: 0, y: (height - label.height) / 2, width };
    const text = placeText(label, frame, 'center', context.paint(ink, bounds));
    return { outline, primitives: [body, ...text] };
  }

  #colors(style: Style): Record<'face' | 'edge' | 'ink', string> {
    const { accent, onAccent, text } = style;
    // Paint set on the button itself overrides the tokens; what shapes inherit does not.
    const { attributes, css } = this[NODE];
    const surface = (attributes?.fill ?? css?.fill) ? style.fill : style.surface;
    const border = (attributes?.stroke ?? css?.stroke) ? style.stroke : style.border;
    const { states } = this.internals;
    if (this.disabled) return { face: surface, edge: border, ink: mix(text, 40, 'transparent') };
    if (states.has('active')) return { face: accent, edge: accent, ink: onAccent };
    if (!states.has('hover')) return { face: surface, edge: border, ink: text };
    const face = CSS.supports('color', surface) ? mix(accent, 12, surface) : surface;
    return { face, edge: accent, ink: text };
  }
}
