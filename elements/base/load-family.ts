import { retryLoad } from '../../src/core/assets/retry.ts';
import { type Stage, stageOf } from '../../src/core/stage/stage.ts';
import { messageOf } from '../../src/core/values/messages.ts';
import type { FamilyName } from './families.ts';

/** The loads under way. */
const loads = new Map<FamilyName, Promise<unknown>>();

/** Those whose failure has been reported. Each element that needs one later has it tried again. */
const failures = new Set<FamilyName>();

/** Imports a family's entry for an element, and has that element's canvas wait for it. */
export function loadEntry(
  family: FamilyName,
  element: Element,
  importEntry: () => Promise<unknown>,
): void {
  if (!loads.has(family)) {
    const failed = (error: unknown): void => {
      if (failures.has(family)) return;
      const message = `<${element.localName}> could not load 'nc-elements/${family}': ${messageOf(error)}`;
      const stage = stageOf(element);
      if (stage) stage.report(element as HTMLElement, message);
      else console.error(message, element);
      failures.add(family);
      retryLoad(importEntry, () => failures.delete(family), new AbortController().signal);
    };
    loads.set(
      family,
      importEntry()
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
