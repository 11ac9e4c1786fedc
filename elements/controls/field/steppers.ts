import { trackDrag } from '../../../src/core/extension.ts';
import type { NcElement } from '../../base/element.ts';

/** In ms: how long a press lasts before it repeats, and the time between steps from then on. */
const REPEAT_DELAY = 400;
const REPEAT_INTERVAL = 50;

export interface Stepping {
  /** 1 or -1 over a stepper that can be used, and 0 elsewhere. */
  directionAt(event: PointerEvent): number;
  /** Returns whether the value has changed. */
  step(direction: number): boolean;
  /** A press that changed the value has ended. */
  commit(): void;
}

/** Steps a field for a press on one of its steppers, and again and again while that is held. */
export function trackSteppers(element: NcElement, stepping: Stepping): void {
  let direction = 0;
  let timer: number | undefined;
  let isOver = false;
  let stepped = false;
  let changed = false;
  const step = (): void => {
    stepped = true;
    changed = stepping.step(direction) || changed;
  };
  const repeat = (): void => {
    // Before the step, whose listeners may end the press.
    timer = setTimeout(repeat, REPEAT_INTERVAL);
    if (isOver) step();
  };
  const drag = trackDrag(element, {
    start(event) {
      direction = stepping.directionAt(event);
      if (!direction) return false;
      stepped = changed = false;
      timer = setTimeout(repeat, REPEAT_DELAY);
      // With a finger, the focus would bring up the keyboard.
      if (event.pointerType !== 'touch') element.focus({ preventScroll: true });
      return true;
    },
    move(event) {
      isOver = stepping.directionAt(event) === direction;
      // A touch may yet turn out to scroll the page.
      const first = event.pointerType === 'touch' ? 'pointerup' : 'pointerdown';
      if (isOver && !stepped && event.type === first) step();
    },
    end() {
      clearTimeout(timer);
      direction = 0;
      if (changed) stepping.commit();
    },
  });
  element.addController(drag);
  // A long touch is not asking for a menu.
  element.addEventListener('contextmenu', (event) => direction && event.preventDefault());
}
