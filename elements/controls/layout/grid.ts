import { grid } from '../../../src/layout/grid.ts';
import type { Arranger } from '../../../src/layout/item.ts';
import { parseTracks } from '../../../src/layout/tracks.ts';
import { MOST_TRACKS } from '../../../src/limits.ts';
import { restrict, text } from '../../../src/style/values.ts';
import { attribute } from '../../base/attribute.ts';
import { NcCells } from './cells.ts';

const tracks = restrict(
  text,
  `up to ${MOST_TRACKS} tracks such as "120 1fr repeat(2, auto)"`,
  (list) => !!parseTracks(list),
);

/**
 * Lays its children out in columns and rows, as CSS grid does.
 *
 * @tag nc-grid
 */
export class NcGrid extends NcCells {
  /** The columns: lengths, `fr` shares and `auto`, with `repeat()`. */
  @attribute(tracks, '') declare columns: string;
  /** The rows, likewise. More are added as needed. */
  @attribute(tracks, '') declare rows: string;

  /** @internal */
  get arranger(): Arranger {
    const { gap, padding, align, justify } = this;
    return grid({
      columns: parseTracks(this.columns),
      rows: parseTracks(this.rows),
      gap,
      padding,
      align,
      justify,
    });
  }
}
