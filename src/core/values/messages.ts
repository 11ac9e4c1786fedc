const MAX_QUOTE = 80;

/** The message of anything that was thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : quote(error);
}

/** Any value as text that is short enough for a message. */
export function quote(value: unknown): string {
  try {
    const text = String(value);
    return text.length > MAX_QUOTE ? `${text.slice(0, MAX_QUOTE)}…` : text;
  } catch {
    return typeof value;
  }
}
