import { messageOf, quote } from '../values/messages.ts';
import type { ValueType } from '../values/values.ts';
import type { SceneNode } from './node.ts';

/**
 * Parses a value. One that the type refuses is reported; it and a blank give `undefined`.
 *
 * @example
 * parseOrFault(node, 'gap', size, '12px'); // 12
 */
export function parseOrFault<T>(
  node: SceneNode,
  name: string,
  type: ValueType<T>,
  value: unknown,
): T | undefined {
  let parsed: T | undefined;
  let reason = '';
  try {
    if (value !== null && value !== undefined) parsed = type.parse(value);
  } catch (error) {
    reason = ` (${messageOf(error)})`;
  }
  if (parsed !== undefined || isBlank(value)) node.clearFault(name);
  else node.fault(name, `has ${name}="${quote(value)}"; expected ${type.expected}${reason}`);
  return parsed;
}

/** Parses a value, with no word if the type refuses it. */
export function parseQuietly<T>(type: ValueType<T>, value: unknown): T | undefined {
  try {
    return type.parse(value);
  } catch {
    return undefined;
  }
}

function isBlank(value: unknown): boolean {
  return value === null || value === undefined || (typeof value === 'string' && !value.trim());
}
