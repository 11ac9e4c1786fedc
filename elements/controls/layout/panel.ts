import type { Data } from '../../../src/controls/components/definitions.ts';
import { flex } from '../../../src/controls/layout/flex.ts';
import { type Align, type Arranger, splitPadding } from '../../../src/controls/layout/item.ts';
import { ARRANGER } from '../../../src/controls/layout/protocols.ts';
import {
  alignment,
  create,
  type DrawContext,
  type Drawing,
  NODE,
  type Presence,
} from '../../../src/core/extension.ts';
import { attribute } from '../../base/attribute.ts';
import { NcSkinned } from '../base/skinned.ts';
import { textWidth } from '../skins/common.ts';
import { panelSkin, titleHeight } from '../skins/surfaces.ts';
import { gaps, sides, type Sides } from './base.ts';

const BELOW_TITLE = 12;

/**
 * A card that lays its children out in a column, under its `title`. Its compositions are given
 * `title`.
 *
 * @tag nc-panel
 * @attr {string} title - Its heading, and its name to screen readers.
 */
export class NcPanel extends NcSkinned {
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'title'];
  }

  /** Room between children, in px. */
  @attribute(gaps, 12, { styled: true }) declare gap: Sides;
  /** Room inside its edges, in px, in the order of CSS `padding`. */
  @attribute(sides, 16, { styled: true }) declare padding: Sides;
  /** Where children lie across it. */
  @attribute(alignment, 'stretch') declare align: Exclude<Align, 'baseline'>;

  constructor() {
    // The empty title keeps the browser from showing the element's own as a tooltip.
    super(panelSkin, Object.assign(create('div'), { role: 'group', title: '' }));
  }

  get [ARRANGER](): Arranger {
    const { style } = this[NODE];
    const [top, ...rest] = splitPadding(this.padding);
    const padding = [top + (this.title ? titleHeight(style) + BELOW_TITLE : 0), ...rest];
    const column = flex({ direction: 'column', gap: this.gap, align: this.align, padding });
    const heading = textWidth(this.title, { ...style, fontWeight: 600 });
    const contentWidth: Arranger['contentWidth'] = (items, sizing) =>
      Math.max(column.contentWidth(items, sizing), sizing === 'max' ? heading : 0);
    return { ...column, contentWidth };
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name !== 'title') return;
    this.refreshPresence();
    this.requestUpdate();
  }

  protected get skinData(): Data {
    const [top, right, , left] = splitPadding(this.padding);
    return { title: this.title, inset: [this[NODE].style.direction === 'rtl' ? right : left, top] };
  }

  protected override get presence(): Presence {
    return this.isConnected && this.title && this.control ? 'box' : 'none';
  }

  protected override draw(context: DrawContext): Drawing {
    this.setOnControl('aria-label', this.ariaLabel ?? (this.title || null));
    return super.draw(context);
  }
}
