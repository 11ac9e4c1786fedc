import type { SceneNode } from './node.ts';
import type { ValueType } from '../values/values.ts';

const MAX_QUOTE = 80;

/** Parses a value. One that the type refuses is reported; it and a blank give `undefined`. */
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

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : quote(error);
}

function isBlank(value: unknown): boolean {
  return value === null || value === undefined || (typeof value === 'string' && !value.trim());
}

export function quote(value: unknown): string {
  try {
    const text = String(value);
    return text.length > MAX_QUOTE ? `${text.slice(0, MAX_QUOTE)}…` : text;
  } catch {
    return typeof value;
  }
}
