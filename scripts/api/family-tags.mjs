// The table by which the core knows which family an undefined tag belongs to.
import { FAMILIES } from './catalogue.mjs';
import { BANNER } from './types.mjs';

export function familyTags(tags) {
  const rows = Object.entries(FAMILIES)
    .filter(([folder]) => folder !== 'core')
    .map(([folder, { entry }]) => {
      const names = tags
        .filter(({ family }) => family === folder)
        .map(({ tagName }) => tagName.slice('nc-'.length));
      return `'${entry}': '${names.join(' ')}',`;
    });
  return `// ${BANNER}
import type { FamilyName } from '../base/families.ts';

/** The tags of each family, without their prefix. */
export const FAMILY_TAGS: Record<FamilyName, string> = {
${rows.join('\n')}
};`;
}
