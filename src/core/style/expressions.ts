import { parseQuietly } from '../scene/faults.ts';
import type { SceneNode } from '../scene/node.ts';
import { quote } from '../values/messages.ts';
import { substituteVariables } from '../values/syntax.ts';
import type { CssReader } from './css-reader.ts';

/** Their `em` is the parent's font size, as they set the element's own. */
export const FONT_ATTRIBUTES = ['font', 'font-size'];

/** Gives those of a node's expressions that pass a test their values, for a font size. */
export function resolveExpressions(
  node: SceneNode,
  reader: CssReader,
  em: number,
  test: (attribute: string) => boolean,
): void {
  for (const [name, { text, type, assign }] of node.expressions!) {
    if (!test(name)) continue;
    const substituted = substituteVariables(text, (variable) => reader.variable(node, variable));
    const unset = /\bvar\(/i.test(substituted);
    const resolved = reader.inPixels(substituted, em);
    const value = unset ? undefined : parseQuietly(type, resolved);
    if (value !== undefined) node.clearFault(name);
    else {
      const outcome = substituted === text ? '' : `, which is "${quote(substituted)}"`;
      const cause = unset
        ? ', but that variable is not set'
        : `${outcome}; expected ${type.expected}`;
      node.fault(name, `has ${name}="${quote(text)}"${cause}`);
    }
    node.attempt(`could not take its ${name}`, () => assign(value));
  }
}
