import {
  alignFraction,
  boxOfRect,
  type DrawContext,
  expandColors,
  expandPart,
  fadePaint,
  keyword,
  NODE,
  type Paint,
  placeText,
  type Presence,
  readTextContent,
  solidPen,
  type TextAlign,
  textStyleOf,
} from '../../src/core/extension.ts';
import { rectMesh } from '../../src/solid/meshes.ts';
import type { Model } from '../../src/solid/pieces.ts';
import { SPATIAL, type Spatial } from '../../src/solid/spatial.ts';
import { attribute } from '../base/attribute.ts';
import { NcGroup3d } from './group.ts';
import { backface } from './solid.ts';

/**
 * Draws its text content about `x`, `y`, `z`, facing along z until it is turned.
 *
 * @tag nc-text-3d
 */
export class NcText3d extends NcGroup3d {
  /** Which part of each line lies at `x`. */
  @attribute(keyword('start', 'end', 'left', 'center', 'right'), 'center') declare align: TextAlign;
  /** Whether it is drawn, mirrored, when it is turned away. */
  @attribute(backface, 'visible') declare backface: 'visible' | 'hidden';

  /** @internal */
  override get [SPATIAL](): Spatial {
    return { ...super[SPATIAL], model: (context) => this.#model(context) };
  }

  #model(context: DrawContext): Model {
    const node = this[NODE];
    const { style } = node;
    const block = context.text(readTextContent(this), { font: textStyleOf(node) });
    const { width, height, direction } = block;
    const frame = {
      x: -width * alignFraction(this.align, direction),
      y: -height / 2,
      width,
      height,
    };
    const paintOf = (text: string, opacity: number): Paint | null =>
      fadePaint(context.paint(expandColors(node, text), boxOfRect(frame)), opacity);
    const paint = style.strokeWidth > 0 && paintOf(style.stroke, style.strokeOpacity);
    const stroke = paint ? { ...solidPen(style.strokeWidth), paint } : null;
    const fill = paintOf(style.fill || style.text, style.fillOpacity);
    const decals = placeText(block, frame, this.align, fill, stroke).flatMap(expandPart);
    return { mesh: rectMesh(frame), twoSided: this.backface === 'visible', decals };
  }

  protected override get presence(): Presence {
    return 'text';
  }
}
