import {
  type DrawContext,
  type Drawing,
  extent,
  type Extent,
  flag,
  outlineBounds,
  parsePathData,
  type PathOutline,
  pathPrimitive,
} from '../../src/core/extension.ts';
import { attribute } from '../base/attribute.ts';
import { NcBoxShape } from './base.ts';

const HEAD = 'M0 20a10 10 0 0 1 0-20 10 10 0 0 1 0 20z';
const LIMBS = 'M0 20V52M0 28l-20 16M0 28l20 16M0 52l-16 28M0 52l16 28';
const JOINTS = ['0 28', '0 52', '-20 44', '20 44', '-16 80', '16 80'];

/**
 * A person drawn in lines, who fills the box. A `fill` paints the head and the joints.
 *
 * @tag nc-stick-figure
 */
export class NcStickFigure extends NcBoxShape {
  /** Width, in px or as a percentage. */
  @attribute(extent, 40) declare width: Extent;
  /** Marks the shoulders, hips, hands and feet. */
  @attribute(flag, false) declare joints: boolean;

  protected override get form(): 'line' {
    return 'line';
  }

  protected figure(): PathOutline {
    const dots = JOINTS.map((at) => `M${at}m0-2a2 2 0 0 1 0 4 2 2 0 0 1 0-4z`);
    return parsePathData(HEAD + LIMBS + (this.joints ? dots.join('') : ''));
  }

  protected override draw(context: DrawContext): Drawing {
    const { outline, primitives } = super.draw(context);
    const fill = this.progress >= 1 && context.fill(context.style.fill, outlineBounds(outline));
    return {
      outline,
      primitives: fill ? [pathPrimitive(outline, fill), ...primitives] : primitives,
    };
  }
}
