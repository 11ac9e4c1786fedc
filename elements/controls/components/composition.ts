import { type Drawing, rectOutline, size, text } from '../../../src/core/extension.ts';
import { attribute } from '../../base/attribute.ts';
import { NcElement } from '../../base/element.ts';

/**
 * Shapes placed relative to a bounding size. Inside `<nc-definition>` it is the look of one state,
 * and its size is that of each component.
 *
 * @tag nc-composition
 */
export class NcComposition extends NcElement {
  /** The state that it is for; several, such as `checked hover`, must all be on. */
  @attribute(text, 'default') declare state: string;
  /** Bounding width, in px. */
  @attribute(size, 0) declare width: number;
  /** Bounding height, in px. */
  @attribute(size, 0) declare height: number;

  protected override draw(): Drawing {
    const { width = 0, height = 0 } = this.boxSize;
    return { outline: rectOutline(0, 0, width, height), primitives: [] };
  }
}
