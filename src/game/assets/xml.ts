import { limits } from './limits.ts';

export interface XmlElement {
  readonly tag: string;
  readonly attributes: Record<string, string>;
  readonly children: XmlElement[];
  text: string;
}

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

const unescape = (text: string): string =>
  text.replace(/&(?:#(x[\da-f]{1,5}|\d{1,6})|([a-z]{2,4}));/gi, (all, code, name) =>
    code ? String.fromCodePoint(Number(`0${code}`)) : (ENTITIES[name] ?? all),
  );

/** Reads `name="value"` pairs. Quotes can be left out, as BMFont's text format does. */
export function parseAttributes(text: string, decode = unescape): Record<string, string> {
  const pairs = text.matchAll(/(?<=\s)([\w:-]+)\s*=(?:\s*"([^"]*)"|\s*'([^']*)'|(\S*))/g);
  return Object.fromEntries(Array.from(pairs, ([, name, a, b, c]) => [name, decode(a ?? b ?? c)]));
}

/**
 * Returns the root element. `DOMParser` is closed to pages that require Trusted Types, and would
 * also expand a file's own entities. SVG's reader does that too, and refuses the unquoted values that
 * font tools write.
 */
export function parseXml(source: string): XmlElement {
  const text = source.replace(/\r\n?/g, '\n');
  const token =
    /([^<]+)|<!\[CDATA\[(.*?)]]>|<!--.*?-->|<(?:\?|!doctype)[^>]*>|<(\/?)([\w:.-]+)((?:\s(?:[^>"']|"[^"]*"|'[^']*')*?)??)(\/?)>/isy;
  const top: XmlElement = { tag: '', attributes: {}, children: [], text: '' };
  const open = [top];
  let at = 0;
  for (let match; (match = token.exec(text)); at = token.lastIndex) {
    const [, plain = '', raw = '', closing, tag, rest, empty] = match;
    const parent = open.at(-1)!;
    parent.text += unescape(plain) + raw;
    if (closing) {
      if (parent.tag !== tag) break;
      open.pop();
    } else if (tag) {
      const element = { tag, attributes: parseAttributes(rest), children: [], text: '' };
      parent.children.push(element);
      if (!empty && open.push(element) > limits.nesting) {
        throw new Error(`its elements are over ${limits.nesting} deep`);
      }
    }
  }
  if (at === text.length && open.length === 1 && top.children.length) return top.children[0];
  const line = text.slice(0, at).split('\n').length;
  throw new Error(`it is not XML, or is cut short (at line ${line})`);
}
