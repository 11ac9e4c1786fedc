import { MAX_DEPTH, MAX_ENTITY_TEXT } from './limits.ts';
import { type Source, SVG_NAMESPACE, XLINK_NAMESPACE } from './source.ts';

const PREDEFINED = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));
const NAME = /[^\s<>/="']+/y;
const ATTRIBUTE = /\s+([^\s<>/="']+)\s*=\s*(?:"([^"]*)"|'([^']*)')/y;
const TAG_END = /\s*(\/?)>/y;
const DOCTYPE = /<!DOCTYPE[^>[]*(?:\[(.*?)]\s*)?>/isy;
const ENTITY = /<!ENTITY\s+([\w.:-]+)\s+(?:"([^"]*)"|'([^']*)')/g;

interface Open {
  readonly name: string;
  readonly source: Source;
  /** By prefix. */
  readonly namespaces: ReadonlyMap<string, string>;
}

/**
 * Reads an SVG file. `DOMParser` is closed to pages that require Trusted Types.
 * @throws SyntaxError naming the line at which the text stops being SVG.
 */
export function parseSvg(text: string): Source {
  const root = new Reader(text).read();
  if (root?.tag === 'svg' && !root.foreign) return root;
  throw new SyntaxError(`it is not SVG: it has ${root ? `<${root.tag}>` : 'nothing'} for <svg>`);
}

class Reader {
  #text: string;
  #at = 0;
  readonly #open: Open[] = [];
  readonly #entities = new Map<string, string>();
  #root: Source | undefined;

  constructor(text: string) {
    this.#text = text;
  }

  read(): Source | undefined {
    while (this.#at < this.#text.length) {
      if (this.#text[this.#at] !== '<') this.#add(decode(this.#until('<', false)));
      else if (this.#skip('</')) this.#close();
      else if (this.#skip('<!--')) this.#until('-->');
      else if (this.#skip('<?')) this.#until('?>');
      else if (this.#skip('<![CDATA[')) this.#add(this.#until(']]>'));
      else if (this.#text[this.#at + 1] === '!') this.#readDoctype();
      else this.#readTag();
    }
    if (this.#open.length) this.#fail(`</${this.#open.at(-1)!.name}> is missing`);
    return this.#root;
  }

  #readTag(): void {
    this.#at++;
    const [name] = this.#match(NAME) ?? this.#fail('a tag has no name');
    const parent = this.#open.at(-1);
    // Markup that is copied from a page has no `xmlns`.
    let namespaces = parent?.namespaces ?? new Map([['', SVG_NAMESPACE]]);
    const attributes = new Map<string, string>();
    for (let pair; (pair = this.#match(ATTRIBUTE));) {
      const [key, value] = [pair[1], decode(pair[2] ?? pair[3])];
      if (/^xmlns(?::|$)/.test(key)) namespaces = new Map(namespaces).set(key.slice(6), value);
      else attributes.set(key, value);
    }
    const [, empty] = this.#match(TAG_END) ?? this.#fail(`<${name}> is not well-formed`);
    for (const [key, value] of attributes) {
      if (!key.endsWith(':href') || attributes.has('href')) continue;
      const namespace = namespaces.get(key.slice(0, -5)) ?? XLINK_NAMESPACE;
      if (namespace === XLINK_NAMESPACE) attributes.set('href', value);
    }
    const colon = name.indexOf(':');
    const foreign = namespaces.get(name.slice(0, Math.max(0, colon))) !== SVG_NAMESPACE;
    const source = { tag: name.slice(colon + 1), foreign, attributes, children: [] };
    if (parent) parent.source.children.push(source);
    else if (this.#root) this.#fail(`<${name}> comes after the end of <${this.#root.tag}>`);
    this.#root ??= source;
    if (!empty) this.#open.push({ name, source, namespaces });
    if (this.#open.length > MAX_DEPTH) this.#fail(`<${name}> is nested over ${MAX_DEPTH} deep`);
  }

  #close(): void {
    const name = this.#until('>').trim();
    const open = this.#open.pop()?.name;
    if (open !== name) this.#fail(`</${name}> closes ${open ? `<${open}>` : 'nothing'}`);
  }

  /** Puts the file's own entities in place, as Illustrator's files need. External ones are never read. */
  #readDoctype(): void {
    const [, subset = ''] = this.#match(DOCTYPE) ?? this.#fail('<! starts no doctype');
    if (this.#root || this.#entities.size) this.#fail('a doctype comes too late');
    let added = 0;
    const expand = (text: string): string =>
      text.replace(/&([\w.:-]+);/g, (reference, name: string) => {
        const value = this.#entities.get(name);
        if ((added += value?.length ?? 0) > MAX_ENTITY_TEXT)
          this.#fail(`the entity ${reference} grows past ${MAX_ENTITY_TEXT} characters`);
        return value ?? reference;
      });
    for (const [, name, double, single] of subset.matchAll(ENTITY))
      if (!PREDEFINED.has(name)) this.#entities.set(name, expand(double ?? single));
    if (this.#entities.size)
      this.#text = this.#text.slice(0, this.#at) + expand(this.#text.slice(this.#at));
  }

  #add(text: string): void {
    this.#open.at(-1)?.source.children.push(text);
  }

  #skip(start: string): boolean {
    const found = this.#text.startsWith(start, this.#at);
    if (found) this.#at += start.length;
    return found;
  }

  #until(end: string, passes = true): string {
    const [start, found] = [this.#at, this.#text.indexOf(end, this.#at)];
    if (found < 0 && passes) this.#fail(`${end} is missing`);
    const stop = found < 0 ? this.#text.length : found;
    this.#at = passes ? stop + end.length : stop;
    return this.#text.slice(start, stop);
  }

  #match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#at;
    const match = pattern.exec(this.#text);
    if (match) this.#at = pattern.lastIndex;
    return match;
  }

  #fail(problem: string): never {
    const line = this.#text.slice(0, this.#at).split('\n').length;
    throw new SyntaxError(`${problem}, on line ${line}`);
  }
}

function decode(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(/&(?:#(x[\da-f]+|\d+)|(\w+));/gi, (all, code?: string, name?: string) => {
    if (name) return PREDEFINED.get(name) ?? all;
    const point = Number(`0${code}`);
    return point <= 0x10ffff ? String.fromCodePoint(point) : all;
  });
}
