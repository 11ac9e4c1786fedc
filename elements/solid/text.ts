import { readTextContent } from '../../src/core/dom/text-content.ts';
import { solidPen } from '../../src/core/geometry/stroke.ts';
import { boxOfRect } from '../../src/core/math/box.ts';
import type { Paint } from '../../src/core/primitives/primitives.ts';
import type { DrawContext } from '../../src/core/scene/drawing.ts';
import { NODE, type Presence } from '../../src/core/scene/node.ts';
import { rectMesh } from '../../src/solid/meshes.ts';
import type { Model } from '../../src/solid/pieces.ts';
import { keyword } from '../../src/core/values/values.ts';
import { expandColors } from '../../src/core/stage/variables.ts';
import { alignFraction, placeText, type TextAlign } from '../../src/core/text/place-text.ts';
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
  model(context: DrawContext): Model {
    const node = this[NODE];
    const { style } = node;
    const block = context.text(readTextContent(this), { font: style });
    const { width, height, direction } = block;
    const frame = {
      x: -width * alignFraction(this.align, direction),
      y: -height / 2,
      width,
      height,
    };
    const paintOf = (text: string): Paint | null =>
      context.paint(expandColors(node, text), boxOfRect(frame));
    const paint = style.strokeWidth > 0 && paintOf(style.stroke);
    const stroke = paint ? { ...solidPen(style.strokeWidth), paint } : null;
    const decals = placeText(block, frame, this.align, paintOf(style.fill || style.text), stroke);
    return { mesh: rectMesh(frame), twoSided: this.backface === 'visible', decals };
  }

  protected override get presence(): Presence {
    return 'text';
  }
}
