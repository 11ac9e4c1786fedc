/** The step through a list that a key asks for, in reading order: -1, 1 or 0. */
export function arrowStep(
  { key, altKey, ctrlKey, metaKey }: KeyboardEvent,
  direction: string,
): number {
  if (altKey || ctrlKey || metaKey) return 0;
  const forwards = direction === 'rtl' ? -1 : 1;
  return { ArrowRight: forwards, ArrowLeft: -forwards, ArrowDown: 1, ArrowUp: -1 }[key] ?? 0;
}
