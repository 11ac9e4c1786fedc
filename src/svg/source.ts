export const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';
export const XLINK_NAMESPACE = 'http://www.w3.org/1999/xlink';

/** An element of a file, as inert data. */
export interface Source {
  readonly tag: string;
  /** It is of another namespace, as an editor's own notes are. */
  readonly foreign: boolean;
  /** `xlink:href` is here as `href`. */
  readonly attributes: Map<string, string>;
  readonly children: (Source | string)[];
}

export const elementsIn = ({ children }: Source): Source[] =>
  children.filter((child) => typeof child !== 'string');

export function walk(source: Source, visit: (source: Source) => void): void {
  visit(source);
  for (const child of source.children) if (typeof child !== 'string') walk(child, visit);
}

/** As `<use id="a">`, for messages. */
export function nameOf({ tag, attributes }: Source): string {
  const id = attributes.get('id');
  return id ? `<${tag} id="${id}">` : `<${tag}>`;
}

const escape = (text: string): string =>
  text.replace(/[&<>"\n]/g, (character) => `&#${character.charCodeAt(0)};`);

export function toXml(source: Source | string, isRoot = true): string {
  if (typeof source === 'string') return escape(source);
  const { tag, attributes, children } = source;
  const pairs = Array.from(attributes, ([name, value]) => ` ${name}="${escape(value)}"`).join('');
  const content = children.map((child) => toXml(child, false)).join('');
  return `<${tag}${isRoot ? ` xmlns="${SVG_NAMESPACE}"` : ''}${pairs}>${content}</${tag}>`;
}
