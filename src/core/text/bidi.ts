// The Unicode bidirectional algorithm (UAX #9), without explicit embeddings and isolates. A canvas
// orders the text of one call by itself, but not the pieces of a line that has several styles.

/** By the first pattern that matches: marks, Arabic and European digits, their signs, and letters. */
const CLASSES: [string, RegExp][] = [
  ['M', /[\p{Mn}\p{Me}\u00ad\u200b-\u200d]/u],
  ['D', /[\u0660-\u0669\u066b\u066c]/],
  ['E', /[\d²³¹\u06f0-\u06f9\uff10-\uff19]/],
  ['S', /[+\u2212-]/],
  ['C', /[,./:\u00a0\u060c\u202f\uff0c]/],
  ['T', /[#%°±‰\u066a\p{Sc}]/u],
  ['A', /[\u0600-\u07bf\u0860-\u08ff\ufb50-\ufdff\ufe70-\ufefc]/],
  ['R', /[\u0590-\u085f\u200f\ufb1d-\ufb4f\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u],
  ['L', /[\p{L}\p{Mc}\p{Nd}\p{RI}\u200e]/u],
];
const ANY_RTL =
  /[\u0590-\u08ff\u200f\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;
const BRACKETS = '()[]{}（）「」『』【】《》';

const classOf = (char: string): string => CLASSES.find(([, test]) => test.test(char))?.[0] ?? 'N';
const strengthOf = (type: string): string => (type === 'E' || type === 'D' ? 'R' : type);

export const hasRightToLeft = (text: string): boolean => ANY_RTL.test(text);

/**
 * The level of each UTF-16 unit, odd for right to left; `undefined` if all are 0.
 *
 * @example
 * bidiLevels('aב', false).slice(0, 2); // [0, 1]
 */
export function bidiLevels(text: string, rtl: boolean): number[] | undefined {
  if (!rtl && !hasRightToLeft(text)) return;
  return text.split('\n').flatMap((paragraph) => [...levelsOf(paragraph, rtl), Number(rtl)]);
}

function levelsOf(text: string, rtl: boolean): number[] {
  const base = rtl ? 'R' : 'L';
  const all = (type: string, { length }: string): string => type.repeat(length);
  const weak = (base + text.replace(/[^]/gu, (char) => all(classOf(char), char)) + base)
    .replace(/[^M]M+/g, (marked) => all(marked[0], marked))
    .replace(/A[^LRA]*/g, (arabic) => `R${arabic.slice(1).replaceAll('E', 'D')}`)
    .replace(/(?<=E)[SC](?=E)/g, 'E')
    .replace(/(?<=D)C(?=D)/g, 'D')
    .replace(/[TE]+/g, (number) => all(number.includes('E') ? 'E' : 'N', number))
    .replace(/[SC]/g, 'N')
    .replace(/L[^LR]*/g, (latin) => latin.replaceAll('E', 'L'));
  const resolved = resolveBrackets(` ${text}`, [...weak], base)
    .join('')
    .replace(/N+/g, (neutrals, at: number, types: string) => {
      const [before, after] = [types[at - 1], types[at + neutrals.length]].map(strengthOf);
      return all(before === after ? before : base, neutrals);
    });
  return Array.from(resolved.slice(1, -1), (type) =>
    type === 'R' ? 1 : type === 'L' && !rtl ? 0 : 2,
  );
}

/** Both brackets of a pair face the same way, by what is inside them and what comes before. */
function resolveBrackets(text: string, types: string[], base: string): string[] {
  const pairs: [number, number][] = [];
  const open: number[] = [];
  for (let i = 0; i < text.length && open.length < 64; i++) {
    const kind = BRACKETS.indexOf(text[i]);
    const depth = kind % 2 === 1 ? open.findLastIndex((at) => text[at] === BRACKETS[kind - 1]) : -1;
    if (kind % 2 === 0) open.push(i);
    else if (depth >= 0) pairs.push([open.splice(depth)[0], i]);
  }
  for (const [start, end] of pairs.sort(([a], [b]) => a - b)) {
    const inside = types.slice(start, end).map(strengthOf);
    if (inside.every((type) => type === 'N')) continue;
    let before = start;
    while (types[before] === 'N') before--;
    types[start] = types[end] = inside.includes(base) ? base : strengthOf(types[before]);
  }
  return types;
}

/**
 * Puts the pieces of a line in order from left to right.
 *
 * @example
 * reorderByLevel([{ level: 1, id: 'a' }, { level: 1, id: 'b' }])[0].id; // 'b'
 */
export function reorderByLevel<T extends { readonly level: number }>(pieces: T[]): T[] {
  for (const least of [2, 1]) {
    for (let start = 0, end = 0; start < pieces.length; start = ++end) {
      while (pieces[end]?.level >= least) end++;
      if (end - start > 1) pieces.splice(start, end - start, ...pieces.slice(start, end).reverse());
    }
  }
  return pieces;
}
