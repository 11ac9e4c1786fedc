import type { Data } from '../../src/controls/components/definitions.ts';
import { flex } from '../../src/controls/layout/flex.ts';
import type { Arranger } from '../../src/controls/layout/item.ts';
import { ARRANGER, FLOAT, type FloatPlace } from '../../src/controls/layout/protocols.ts';
import { areasOf } from '../../src/controls/popup/areas.ts';
import { floatingPopup, readableScale } from '../../src/controls/popup/floating.ts';
import { scaleRect } from '../../src/controls/rects.ts';
import {
  create,
  matrix,
  NODE,
  OVERLAY,
  type Presence,
  type Rect,
  type Size,
  stageOf,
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
 * Shows its children, in a column, while its parent has the pointer, a finger or the keyboard's focus.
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
  readonly #popup = floatingPopup(this[NODE], this.control, 'when-lifted', () => true);
  #side: 'top' | 'bottom' = 'bottom';
  #target: Rect = { x: 0, y: 0, width: 0, height: 0 };

  readonly [OVERLAY] = true;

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
  pointAt(target: Rect | undefined, side: 'top' | 'bottom' = 'bottom'): void {
    if (!target) this.#popup.close();
    this.#side = side;
    this.#target = target ?? this.#target;
    conceal(this, !target);
    this.setState('open', !!target);
    this.requestUpdate();
  }

  [FLOAT](sizeIn: (room: Size) => Size): FloatPlace {
    const stage = stageOf(this)!;
    const scale = readableScale(stage);
    const areas = areasOf(stage, matrix(scale, 0, 0, scale));
    const rect = this.#popup.placeBeside(areas, {
      reference: scaleRect(this.#target, 1 / scale),
      size: sizeIn({ ...areas.window, width: areas.window.width - 2 * FROM_EDGE }),
      placement: this.#side,
      rtl: false,
      distance: FROM_TARGET,
      inset: FROM_EDGE,
      scrolls: false,
    });
    return { ...rect, scale };
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#popup.close();
  }

  protected get skinData(): Data {
    return {};
  }

  protected override get presence(): Presence {
    return this.control ? 'box' : 'none';
  }
}
