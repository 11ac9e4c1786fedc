import {
  type DrawContext,
  type Drawing,
  forEachNode,
  type FrameTiming,
  NODE,
  outlineBounds,
  OVERLAY,
  pathPrimitive,
  placeText,
  rectOutline,
  seconds,
  stageOfNode,
  whileStaged,
} from '../../../src/core/extension.ts';
import { attribute } from '../../base/attribute.ts';
import { NcElement } from '../../base/element.ts';

const PADDING = 6;

/**
 * Shows the canvas's frame rate, script time and counts of elements. It asks for no frames itself.
 *
 * @tag nc-stats
 */
export class NcStats extends NcElement {
  /** Seconds of frames between readings. */
  @attribute(seconds, 0.5) declare interval: number;

  #text = '';
  #sinceReading = 0;

  readonly [OVERLAY] = true;

  constructor() {
    super();
    const onFrame = ({ detail }: CustomEvent<FrameTiming>): void => {
      this.#sinceReading += detail.dt;
      if (this.#sinceReading >= this.interval) this.requestUpdate();
    };
    whileStaged(this[NODE], ({ scene: { root } }) => {
      root.element.addEventListener('nc-frame', onFrame);
      return () => root.element.removeEventListener('nc-frame', onFrame);
    });
  }

  /** What it shows. */
  get text(): string {
    return this.#text;
  }

  protected override draw(context: DrawContext): Drawing {
    const { root, stats } = stageOfNode(this[NODE])!;
    const { fps, frameTime, drawn } = stats;
    let nodes = -1;
    forEachNode(root, ({ isPart }) => isPart || nodes++);
    this.#sinceReading = 0;
    this.#text = `${fps} fps · ${(frameTime * 1000).toFixed(1)} ms · ${drawn} of ${nodes} drawn`;
    const font = { fontFamily: 'ui-monospace, monospace', fontSize: context.style.fontSize * 0.75 };
    const block = context.text(this.#text, { font });
    const outline = rectOutline(0, 0, block.width + 2 * PADDING, block.height + PADDING, 4);
    const ink = context.fill(context.style.fill || '#fff', outlineBounds(outline));
    const frame = { x: PADDING, y: PADDING / 2, width: block.width };
    return {
      outline,
      primitives: [pathPrimitive(outline, '#000b'), ...placeText(block, frame, 'left', ink)],
    };
  }
}
