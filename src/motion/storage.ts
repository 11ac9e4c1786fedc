/** What is remembered between visits. Where storage is missing, full or corrupt, nothing is. */

const PREFIX = 'nc-elements:';

/** The stored fields, if they were written in this version of their format. */
export function recall(key: string, version: number): Record<string, unknown> | undefined {
  try {
    const stored = JSON.parse(localStorage.getItem(PREFIX + key)!) as Record<string, unknown>;
    return stored.version === version ? stored : undefined;
  } catch {
    return undefined;
  }
}

export function remember(key: string, version: number, fields: Record<string, unknown>): void {
  try {
    localStorage.setItem(PREFIX + key, JSON.stringify({ version, ...fields }));
  } catch {
    // The page works as well without.
  }
}
