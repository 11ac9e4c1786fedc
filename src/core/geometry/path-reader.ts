const [PLUS, COMMA, MINUS, POINT, ZERO, NINE] = Array.from('+,-.09', (one) => one.charCodeAt(0));
/** A double holds any whole number of this many digits. */
const EXACT_DIGITS = 15;
const POWERS = Array.from({ length: EXACT_DIGITS + 1 }, (_, i) => Number(`1e${i}`));
const EXPONENT = /e[+-]?\d+/iy;

const isLetter = (code: number): boolean => (code | 32) >= 97 && (code | 32) <= 122;

/**
 * Reads the tokens of path data, by character codes, since a drawing has numbers by the 100,000.
 * What finds no token leaves the position as it was.
 */
export class PathReader {
  position = 0;
  readonly #text: string;

  constructor(text: string) {
    this.#text = text;
  }

  get isDone(): boolean {
    return this.position >= this.#text.length;
  }

  letter(): string | undefined {
    const at = this.#afterSpace(this.position);
    if (!isLetter(this.#text.charCodeAt(at))) return;
    this.position = at + 1;
    return this.#text[at];
  }

  /** 0, 1 or `NaN`. */
  flag(): number {
    const at = this.#afterSeparator();
    const flag = this.#text.charCodeAt(at) - ZERO;
    if (flag !== 0 && flag !== 1) return NaN;
    this.position = at + 1;
    return flag;
  }

  number(): number {
    const text = this.#text;
    const start = this.#afterSeparator();
    const sign = text.charCodeAt(start);
    let at = sign === PLUS || sign === MINUS ? start + 1 : start;
    let whole = 0;
    let digits = 0;
    let beforePoint = -1;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code >= ZERO && code <= NINE) {
        whole = whole * 10 + (code - ZERO);
        digits++;
      } else if (code === POINT && beforePoint < 0) beforePoint = digits;
      else break;
    }
    if (!digits) return NaN;
    EXPONENT.lastIndex = at;
    const hasExponent = (text[at] === 'e' || text[at] === 'E') && EXPONENT.test(text);
    this.position = hasExponent ? EXPONENT.lastIndex : at;
    if (hasExponent || digits > EXACT_DIGITS) return Number(text.slice(start, this.position));
    // Both are exact, so their quotient is rounded just as `Number` would round it.
    return (sign === MINUS ? -whole : whole) / POWERS[beforePoint < 0 ? 0 : digits - beforePoint];
  }

  #afterSeparator(): number {
    const at = this.#afterSpace(this.position);
    return this.#text.charCodeAt(at) === COMMA ? this.#afterSpace(at + 1) : at;
  }

  #afterSpace(at: number): number {
    const text = this.#text;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code !== 32 && ((code > 32 && code < 127) || text[at].trim())) break;
    }
    return at;
  }
}
