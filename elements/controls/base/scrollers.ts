/** For each real scroller in the page, a function that follows it and says whether it had moved. */
export const scrollers = new Set<() => boolean>();

/** A scroller tells of a move only in the next frame, and input can come before that. */
export function catchUpWithScrollers(): boolean {
  return [...scrollers].filter((follow) => follow()).length > 0;
}
