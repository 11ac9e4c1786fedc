import { type FamilyName, requireFamily } from '../base/families.ts';
import { FAMILY_TAGS } from './family-tags.ts';

/** The family of each tag that is not the core's. */
export const familyByTag = new Map(
  Object.entries(FAMILY_TAGS).flatMap(([family, names]) =>
    names.split(' ').map((name) => [`nc-${name}`, family as FamilyName]),
  ),
);

/** Asks for the family of an element whose tag is not defined. Returns whether it is being loaded. */
export function requireFamilyOfTag(element: Element): boolean {
  const family = familyByTag.get(element.localName);
  return !!family && requireFamily(family, element, 'is in the page');
}
