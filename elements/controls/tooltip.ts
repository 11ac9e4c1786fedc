import type { Data } from '../../src/controls/components/definitions.ts';
import { flex } from '../../src/controls/layout/flex.ts';
import type { Arranger } from '../../src/controls/layout/item.ts';
import { ARRANGER, FLOAT } from '../../src/controls/layout/protocols.ts';
import {
  create,
  NODE,
  type Point,
  popupPoint,
  type Presence,
  type Rect,
  type Size,
  styleHost,
} from '../../src/core/extension.ts';
import { attribute } from '../base/attribute.ts';
import { conceal, keepConcealed } from '../base/conceal.ts';
import { NcSkinned } from './base/skinned.ts';
import { TOOLTIP } from './base/tooltips.ts';
import { gaps, sides, type Sides } from './layout/base.ts';
import { tooltipSkin } from './skins/surfaces.ts';

const FROM_TARGET = 8;
const FROM_EDGE = 4;

/**
 * Shows its children, in a column, while its parent has the pointer or the keyboard's focus.
 *
 * @tag nc-tooltip
 * @cssstate open - It is showing.
 */
export class NcTooltip extends NcSkinned {
  /** Room between children, in px. */
  @attribute(gaps, 4) declare gap: Sides;
  /** Room inside its edges, in px, in the order of CSS `padding`. */
  @attribute(sides, [6, 10]) declare padding: Sides;

  /** @internal */
  readonly [TOOLTIP] = true;
  #target: Rect = { x: 0, y: 0, width: 0, height: 0 };

  constructor() {
    super(tooltipSkin, Object.assign(create('div'), { role: 'tooltip' }));
    this[NODE].portal = true;
    this.pointerEvents = 'none';
    styleHost(this, 'pointer-events', 'none');
    conceal(this, true);
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (name === 'hidden') keepConcealed(this);
  }

  get [ARRANGER](): Arranger {
    return flex({ direction: 'column', gap: this.gap, padding: this.padding });
  }

  /** @internal Shows it by something in the scene's space, or hides it. */
  pointAt(target: Rect | undefined): void {
    this.#target = target ?? this.#target;
    conceal(this, !target);
    this.setState('open', !!target);
    this.requestUpdate();
  }

  [FLOAT](size: Size, { x, y, width, height }: Rect): Point {
    const target = this.#target;
    const view = {
      x: x + FROM_EDGE,
      y: y + FROM_EDGE,
      width: width - 2 * FROM_EDGE,
      height: height - 2 * FROM_EDGE,
    };
    return popupPoint(size, target.x + (target.width - size.width) / 2, target, view, FROM_TARGET);
  }

  protected get skinData(): Data {
    return {};
  }

  protected override get presence(): Presence {
    return this.control ? 'box' : 'none';
  }
}
