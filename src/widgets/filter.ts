/** Letters that Unicode does not take apart into a base and a mark. */
const PLAIN: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  đ: 'd',
  ł: 'l',
  ı: 'i',
  ς: 'σ',
};

/** Latin, Greek and Cyrillic accents, and Hebrew and Arabic points. In other scripts a mark makes another letter. */
const ACCENTS = /[\u0300-\u036f\u05b0-\u05c2\u064b-\u065f]/g;

/** Text without its case and accents. */
export function fold(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(ACCENTS, '')
    .replace(/[ßæœøđłıς]/g, (letter) => PLAIN[letter]);
}

/** The indexes of the folded labels that hold every word of a query. Those that start with it come first. */
export function filterLabels(folded: readonly string[], query: string): number[] {
  const words = fold(query).split(/\s+/).filter(Boolean);
  const start = words.join(' ');
  const [starting, others]: number[][] = [[], []];
  folded.forEach((label, i) => {
    if (label.startsWith(start)) starting.push(i);
    else if (words.every((word) => label.includes(word))) others.push(i);
  });
  return starting.concat(others);
}
