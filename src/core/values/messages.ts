const MAX_QUOTE = 80;

/**
 * The message of anything that was thrown.
 *
 * @example
 * messageOf(new Error('no answer')); // 'no answer'
 */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : quote(error);
}

/**
 * Any value as text that is short enough for a message.
 *
 * @example
 * quote([1, 2]); // '1,2'
 */
export function quote(value: unknown): string {
  try {
    const text = String(value);
    return text.length > MAX_QUOTE ? `${text.slice(0, MAX_QUOTE)}…` : text;
  } catch {
    return typeof value;
  }
}
