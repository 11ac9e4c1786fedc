import { grid } from '../../../src/controls/layout/grid.ts';
import type { Arranger } from '../../../src/controls/layout/item.ts';
import { ARRANGER } from '../../../src/controls/layout/protocols.ts';
import { parseTrackList, type TrackList } from '../../../src/controls/layout/track-list.ts';
import { MAX_TRACKS, restrict, text } from '../../../src/core/extension.ts';
import { attribute } from '../../base/attribute.ts';
import { arranging } from './base.ts';
import { NcCells } from './cells.ts';

/** A lone whole number counts equal tracks. */
const tracksOf = (list: string | number): TrackList | undefined =>
  parseTrackList(String(list).replace(/^\d+$/, 'repeat($&, 1fr)'));

const tracks = restrict(
  text,
  `up to ${MAX_TRACKS} tracks such as "120 1fr repeat(2, auto)" or "repeat(auto-fill, minmax(120, 1fr))"`,
  (list) => !!tracksOf(list),
);

/**
 * Lays its children out in columns and rows, as CSS grid does.
 *
 * @tag nc-grid
 */
export class NcGrid extends NcCells {
  /** How many equal columns, or a list of lengths in px, `fr` shares and `auto`, with `minmax()` and `repeat()`. */
  @attribute(tracks, '', arranging) declare columns: string | number;
  /** The rows, likewise. More are added as needed. */
  @attribute(tracks, '', arranging) declare rows: string | number;

  get [ARRANGER](): Arranger {
    const { gap, padding, align, justify } = this;
    return grid({
      columns: tracksOf(this.columns),
      rows: tracksOf(this.rows),
      gap,
      padding,
      align,
      justify,
    });
  }
}
