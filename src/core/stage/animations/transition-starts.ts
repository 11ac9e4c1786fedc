import { windowOf } from '../../dom/realm.ts';
import { Slots } from '../../dom/slots.ts';
import { pathTo } from '../../scene/measure.ts';
import type { SceneNode } from '../../scene/node.ts';
import type { Restyle } from '../../style/cascade.ts';
import { CSS_PROPERTIES } from '../../style/css-properties.ts';
import type { Style } from '../../values/style.ts';
import { splitList } from '../../values/syntax.ts';
import { baseValue, noteDefaultPaints, valueIn } from './base-values.ts';
import { register } from './registration.ts';

/** The properties that have a transition when only what a node inherits has changed. */
const INHERITED_PAINT = /^(?:--nc-)?(?:fill|stroke)/;
/** Under `all`, tokens have none: pages name them in `var()`, with fallbacks that a type would end. */
const UNDER_ALL =
  /^(?!--)|^--nc-(?:fill|stroke|opacity|font-size|letter|gap|padding|corner|background)/;
const NEVER = /^(?:display|transition-duration|animation-name|transform-)/;

/** The properties whose values CSS has changed on a node. */
export function changedProperties(
  { node, css, style }: Restyle,
  moving: (node: SceneNode) => boolean,
): string[] {
  const names = new Set([...(css?.texts.keys() ?? []), ...(node.css?.texts.keys() ?? [])]);
  const changed = [...names].filter((name) => css?.texts.get(name) !== node.css?.texts.get(name));
  // Under `*`, the ancestor that has changed has the transition, and all inside it follow.
  const ownRule = node.matches.sources.some(
    ({ properties, blanket }) => !blanket && properties.has('transition-duration'),
  );
  if (ownRule && style !== node.style && !pathTo(node.parent).some(moving)) {
    const own = [...names].map((name) => CSS_PROPERTIES.get(name)?.field);
    for (const [name, { field }] of CSS_PROPERTIES) {
      if (
        !INHERITED_PAINT.test(name) ||
        own.includes(field) ||
        node.attributes?.[field!] !== undefined
      )
        continue;
      const key = field as keyof Style;
      if (String(style[key]) !== String(node.style[key])) changed.push(name);
    }
  }
  return changed.filter((name) => !NEVER.test(name));
}

/**
 * The values that a node's transitions start from, for those of some changed properties that have one.
 * `running` are those that the browser has begun by itself; it is left to go on where it has them right.
 */
export function startValues(
  before: Restyle,
  names: readonly string[],
  running: readonly string[],
): Map<string, string> {
  const { node } = before;
  const values = new Map<string, string>();
  Slots.reveal(node.element);
  noteDefaultPaints(node, before.style);
  for (const name of withTransition(node, names)) {
    if (running.includes(name) && knowsBothEnds(before, name)) continue;
    register(windowOf(node.element), name);
    const value = startValue(before, name);
    if (value) values.set(name, value);
  }
  return values;
}

function knowsBothEnds({ node, css }: Restyle, name: string): boolean {
  return (
    !CSS_PROPERTIES.get(name)?.field ||
    !!CSS_PROPERTIES.get(name)?.initial ||
    (!!css?.texts.has(name) && node.matches.has(name))
  );
}

/** Those of some properties that a node has a transition for. */
function withTransition(node: SceneNode, names: readonly string[]): string[] {
  const style = getComputedStyle(node.element);
  const times = splitList(`${style.transitionDuration},${style.transitionDelay}`);
  if (!times.some((time) => parseFloat(time) > 0)) return [];
  const listed = splitList(style.transitionProperty);
  const isDeclared = (name: string): boolean =>
    node.matches.has(name) || !name.startsWith('--') || !names.includes(name.slice('--nc-'.length));
  return names.filter(
    (name) =>
      listed.includes(name) || (listed.includes('all') && UNDER_ALL.test(name) && isDeclared(name)),
  );
}

function startValue({ node, css, style }: Restyle, name: string): string | undefined {
  const { field, initial } = CSS_PROPERTIES.get(name) ?? { initial: 'unset' };
  const declared = css?.texts.get(name) ?? initial;
  if (declared || !field) return declared;
  return node.attributes?.[field] === undefined
    ? valueIn(style, node, name)
    : baseValue(node, name);
}

/**
 * In Chromium `all` leaves out custom properties, so this names them beside it. The list keeps step
 * with those of the durations and easings, which repeat. It is empty if there is nothing to add.
 */
export function transitionList(node: SceneNode, names: readonly string[]): string {
  const listed = splitList(getComputedStyle(node.element).transitionProperty);
  const missing = names.filter((name) => name.startsWith('--') && !listed.includes(name));
  const rounds = missing.flatMap((name) => listed.map((one) => (one === 'all' ? name : 'nc-none')));
  return missing.length ? [...listed, ...rounds].join() : '';
}
