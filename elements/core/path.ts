import type { Outline } from '../../src/core/geometry/outline.ts';
import { parsePathData } from '../../src/core/geometry/path-data.ts';
import { restrict, text } from '../../src/core/values/values.ts';
import { attribute } from '../base/attribute.ts';
import { NcShape } from '../base/shape.ts';

/** What checking the latest value parsed, so that the element which takes it need not again. */
let checked: Outline | undefined;
const pathData = restrict(text, 'SVG path data', (data) => !!(checked = parsePathData(data)));

/**
 * Any shape, from SVG path data.
 *
 * @tag nc-path
 */
export class NcPath extends NcShape {
  /** SVG path data, in px from `x`, `y`. */
  @attribute(pathData, '', { changed: (path: NcPath) => path.dataChanged() }) declare d: string;

  #outline: Outline | undefined;

  /** @internal */
  dataChanged(): void {
    this.#outline = this.d ? checked : undefined;
  }

  protected override get form(): 'area' | 'curve' {
    return /z/i.test(this.d) ? 'area' : 'curve';
  }

  protected outline(): Outline {
    return (this.#outline ??= parsePathData(this.d));
  }
}
