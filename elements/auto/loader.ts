import { messageOf, retryLoad, type Stage, stageOf } from '../../src/core/extension.ts';
import type { FamilyName } from '../base/families.ts';

const ENTRIES: Record<FamilyName, () => Promise<unknown>> = {
  controls: () => import('../controls/define.ts'),
  motion: () => import('../motion/define.ts'),
  game: () => import('../game/define.ts'),
  shapes: () => import('../shapes/define.ts'),
  '3d': () => import('../solid/define.ts'),
  draw: () => import('../draw/define.ts'),
  rich: () => import('../rich/define.ts'),
};

/** The loads under way. */
const loads = new Map<FamilyName, Promise<unknown>>();

/** Those whose failure has been reported. Each element that needs one later has it tried again. */
const failures = new Set<FamilyName>();

/** Loads a family for an element, and has that element's canvas wait for it. */
export function loadFamily(family: FamilyName, element: Element): void {
  if (!loads.has(family)) {
    const failed = (error: unknown): void => {
      if (failures.has(family)) return;
      const message = `<${element.localName}> could not load 'nc-elements/${family}': ${messageOf(error)}`;
      const stage = stageOf(element);
      if (stage) stage.report(element as HTMLElement, message);
      else console.error(message, element);
      failures.add(family);
      retryLoad(ENTRIES[family], () => failures.delete(family), new AbortController().signal);
    };
    loads.set(
      family,
      ENTRIES[family]()
        .catch(failed)
        .finally(() => loads.delete(family)),
    );
  }
  stageOf(element)?.waitFor(loads.get(family)!);
}

/** Has a canvas wait for the families that are loading, since an element in it may have asked for one. */
export function waitForFamilies(stage: Stage): void {
  for (const load of loads.values()) stage.waitFor(load);
}
