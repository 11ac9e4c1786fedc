import { isHtml, stageOf } from '../core/extension.ts';

/** CSS px after which a finger's direction is settled, and after which it has swiped. */
const SLOP = 10;
const DISTANCE = 40;

/** Whether a finger that goes sideways on an element already means something there. */
function usesSideways(target: EventTarget): boolean {
  if (!isHtml(target)) return false;
  const { touchAction, overflowX } = getComputedStyle(target);
  return (
    !/auto|manipulation|pan-x/.test(touchAction) ||
    target.matches(':read-write:focus') ||
    (/auto|scroll/.test(overflowX) && target.scrollWidth > target.clientWidth)
  );
}

/**
 * Tells of a finger's swipe across an element: -1 to the left, 1 to the right. `box` is its real box.
 * It follows touch events, since a scroller inside cancels the pointer even if it has nowhere to go.
 */
export function trackSwipe(
  element: HTMLElement,
  box: HTMLElement,
  swiped: (direction: number) => void,
): void {
  let following: AbortController | undefined;
  box.style.touchAction = 'pan-y pinch-zoom';
  const onStart = (event: TouchEvent): void => {
    following?.abort();
    const path = event.composedPath();
    const inside = path.slice(0, path.indexOf(element)).filter((target) => target !== box);
    const canvas = stageOf(element)?.element;
    if (canvas && event.touches.length === 1 && !inside.some(usesSideways))
      following = follow(canvas, event.touches[0], swiped);
  };
  element.addEventListener('touchstart', onStart, { passive: true });
}

/** It listens on the canvas, and last, so that whatever else drags by this finger comes first. */
function follow(
  canvas: HTMLElement,
  start: Touch,
  swiped: (direction: number) => void,
): AbortController {
  const following = new AbortController();
  const options = { signal: following.signal, passive: false };
  let sideways = false;
  const onMove = (event: TouchEvent): void => {
    if (event.defaultPrevented || event.touches.length > 1) return following.abort();
    const across = Math.abs(event.touches[0].clientX - start.clientX);
    const down = Math.abs(event.touches[0].clientY - start.clientY);
    if (!sideways && Math.hypot(across, down) < SLOP) return;
    sideways ||= across > down;
    if (!sideways) following.abort();
    // Chromium would start an unseen fling, and take the next tap as the one that stops it.
    else if (event.cancelable) event.preventDefault();
  };
  const onEnd = ({ changedTouches }: TouchEvent): void => {
    following.abort();
    const distance = changedTouches[0].clientX - start.clientX;
    if (sideways && Math.abs(distance) >= DISTANCE) swiped(Math.sign(distance));
  };
  canvas.addEventListener('touchmove', onMove, options);
  canvas.addEventListener('touchend', onEnd, options);
  canvas.addEventListener('touchcancel', () => following.abort(), options);
  return following;
}
