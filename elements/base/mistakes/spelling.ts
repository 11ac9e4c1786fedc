/** The edits that lead from one word to another: a letter added, dropped, changed, or swapped with the next. */
export function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = (rows[i] = [i]);
    for (let j = 1; j <= b.length; j++) {
      const changed = rows[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]);
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = Math.min(
        changed,
        rows[i - 1][j] + 1,
        row[j - 1] + 1,
        swapped ? rows[i - 2][j - 2] + 1 : Infinity,
      );
    }
  }
  return rows[a.length][b.length];
}

/** Lets `strokeWidth` and `stroke_width` count as `stroke-width`. */
export const lettersOf = (name: string): string => name.toLowerCase().replace(/[-_]/g, '');

/** The name that a word is most likely a misspelling of, if any. */
export function nearestName(word: string, names: readonly string[]): string | undefined {
  const typed = lettersOf(word);
  let nearest: string | undefined;
  // Short words are too often words in their own right, as are those that start otherwise.
  let allowed = typed.length < 3 ? 0 : typed.length < 8 ? 1 : 2;
  for (const name of names) {
    const meant = lettersOf(name);
    if (typed[0] !== meant[0] || (meant.length < 4 && typed !== meant)) continue;
    const distance = editDistance(typed, meant);
    if (distance > allowed) continue;
    nearest = name;
    allowed = distance - 1;
  }
  return nearest;
}
