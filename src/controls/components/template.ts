import {
  isHtml,
  isText,
  kebabCase,
  resolveLength,
  type Size,
  split,
  substituteVariables,
} from '../../core/extension.ts';
import type { Subject } from './definitions.ts';

type Binding = (subject: Subject & Size) => boolean;

/** A placeholder such as `{value}`. */
export const FIELD = /\{(\w+)\}/g;

const TOKENS = ['accent', 'onAccent', 'danger', 'surface', 'text', 'border'] as const;

/** What 100% is for an attribute, by the position of the value in it; `undefined` if nothing is. */
function wholeFor(name: string, index: number, { width, height }: Size): number | undefined {
  if (name === 'points') return index % 2 ? height : width;
  if (/^(?:x\d?|width|radius-x)$/.test(name)) return width;
  if (/^(?:y\d?|height|radius-y)$/.test(name)) return height;
  if (/^(?:radius|corner-radius|stroke-width|font-size)$/.test(name))
    return Math.min(width, height);
  return /^(?:rotation|.*-angle)$/.test(name) ? 360 : undefined;
}

function fillIn(text: string, { data }: Subject): string {
  return text.replace(FIELD, (_, key: string) =>
    String(Object.hasOwn(data, key) ? (data[key] ?? '') : ''),
  );
}

function resolveAttribute(name: string, template: string, subject: Subject & Size): string {
  // The tokens have defaults that the page's CSS knows nothing of.
  const text = substituteTokens(fillIn(template, subject), subject);
  if (!text.includes('%') || wholeFor(name, 0, subject) === undefined) return text;
  return split(text, /[\s,]/)
    .map((part, i) => {
      const resolved = resolveLength(part, wholeFor(name, i, subject)!);
      return Number.isNaN(resolved) ? part : resolved;
    })
    .join(' ');
}

function substituteTokens(text: string, { style }: Subject): string {
  return text.replace(/var\(--nc-[\w-]+\)/g, (reference) =>
    substituteVariables(reference, (variable) => {
      if (variable === '--nc-radius') return [style.radius].flat().join(' ');
      const token = TOKENS.find((name) => variable === `--nc-${kebabCase(name)}`);
      return token ? style[token] : '';
    }),
  );
}

/** A copy of some shapes whose `{fields}` and percentages follow a component. */
export class Template {
  readonly #bindings: Binding[] = [];

  /** Copies the children of `source` into `target`. */
  constructor(source: Node, target: Element) {
    this.#copyChildren(source, target);
  }

  /** Returns whether anything changed. */
  update(subject: Subject & Size): boolean {
    return this.#bindings.filter((binding) => binding(subject)).length > 0;
  }

  #copyChildren(source: Node, target: Element): void {
    for (const child of source.childNodes) {
      if (isText(child)) {
        const copy = target.appendChild(new Text());
        this.#bind(
          (subject) => fillIn(child.data, subject),
          (text) => (copy.data = text),
        );
      } else if (isHtml(child) && !/^(?:script|style)$/.test(child.localName)) {
        const copy = target.appendChild(document.createElement(child.localName));
        // Data never reaches an event handler, and a composition has no behaviour anyway.
        for (const { name, value } of [...child.attributes].filter(
          (a) => !/^on|^style$/.test(a.name),
        )) {
          this.#bind(
            (subject) => resolveAttribute(name, value, subject),
            (text) => copy.setAttribute(name, text),
          );
        }
        copy.style.cssText = child.style.cssText;
        this.#copyChildren(child, copy);
      }
    }
  }

  #bind(compute: (subject: Subject & Size) => string, apply: (text: string) => void): void {
    let last: string | undefined;
    this.#bindings.push((subject) => {
      const text = compute(subject);
      if (text === last) return false;
      apply((last = text));
      return true;
    });
  }
}
