import { keyword, NODE, UNSAVED, whileStaged } from '../../src/core/extension.ts';
import { DebugView } from '../../src/draw/debug-view.ts';
import { attribute } from '../base/attribute.ts';
import { NcBehavior } from '../base/behavior.ts';

const shows = keyword('all', 'bounds', 'repaints');

/**
 * Outlines each element of its canvas, and flashes the areas that each frame repaints. It lies over
 * the picture, so it causes no repaints and is in no export, nor in `toHTML()`.
 *
 * @tag nc-debug
 */
export class NcDebug extends NcBehavior {
  /** What it shows. */
  @attribute(shows, 'all', { changed: (debug: NcDebug) => debug.refresh?.() })
  declare show: 'all' | 'bounds' | 'repaints';

  readonly [UNSAVED] = true;
  /** @internal */
  refresh: (() => void) | undefined;

  constructor() {
    super();
    whileStaged(this[NODE], (stage) => {
      const view = new DebugView(stage);
      const listening = new AbortController();
      const { signal } = listening;
      // The DOM is left alone during an update, and a frame is painted only after its event.
      const soon = (step: () => void): void => queueMicrotask(() => signal.aborted || step());
      const outline = (): void => view.outline(this.show !== 'repaints');
      const flash = (): void => {
        outline();
        if (this.show !== 'bounds') view.flash();
      };
      stage.element.addEventListener('nc-frame', () => soon(flash), { signal });
      this.refresh = () => soon(outline);
      this.refresh();
      return () => {
        listening.abort();
        queueMicrotask(() => view.remove());
      };
    });
  }
}
