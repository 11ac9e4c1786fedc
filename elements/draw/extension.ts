import {
  type Extension,
  type ExtensionHooks,
  type FrameTiming,
  Gestures,
  createStageSets,
  type Stage,
} from '../../src/core/extension.ts';
import type { NcDraw } from './draw.ts';

/** The latest frame of each canvas, and how many it had painted before that. */
const latest = new WeakMap<Stage, [FrameTiming, number]>();

/** The frame that a canvas has begun and not yet painted. */
export function currentFrame(stage: Stage): FrameTiming | undefined {
  const [timing, painted] = latest.get(stage) ?? [];
  return painted === stage.stats.frames ? timing : undefined;
}

/** The `<nc-draw>` elements in a canvas. */
export const drawersOf = createStageSets<NcDraw>();

export const drawExtension: Extension = { name: 'nc-elements/draw', order: 200, install };

function install(stage: Stage): ExtensionHooks {
  const all = drawersOf(stage);
  const gestures = new Gestures(
    stage,
    ({ event, point, nodes: [{ element }] }) => {
      const grab =
        !event.button && all.has(element as NcDraw) && (element as NcDraw).input.grab(point);
      // This keeps the press from a camera, or from an ancestor that can be dragged.
      if (grab) event.preventDefault();
      return grab || undefined;
    },
    true,
  );
  let time = 0;
  return {
    tick(dt) {
      time += dt;
      latest.set(stage, [{ time, dt }, stage.stats.frames]);
      for (const drawer of all) drawer.frameCame();
    },
    layout() {
      gestures.checkSoon();
      for (const drawer of all) if (drawer.revealed) drawer.requestUpdate();
    },
    adjust() {
      for (const drawer of all) drawer.updatePortals();
    },
  };
}
