import { isRelative } from '../../src/core/style/lengths.ts';
import { text, type ValueType } from '../../src/core/values/values.ts';
import { type AttributeHost, VALUES } from './attribute.ts';

// Attributes with common names, such as `margin` and `border`, which a user's subclass may have for a
// use of its own. They are parsed only where they are used, and only while they are the kit's.

/** Text for later. What is relative is refused, so that the cascade turns it into px first. */
export const deferredText: ValueType<string> = {
  ...text,
  parse: (value) => (isRelative(String(value)) ? undefined : text.parse([value].flat().join(' '))),
};

/** The text of a property that `declarer` has declared, unless a subclass has replaced that. */
export function unlessReplaced(
  element: AttributeHost,
  declarer: object,
  property: string,
): string | undefined {
  const value = element[VALUES][property] as string | number | undefined;
  if (value === undefined) return;
  let owner: object = element;
  while (!Object.hasOwn(owner, property)) owner = Object.getPrototypeOf(owner) as object;
  return owner === declarer ? String(value) : undefined;
}
