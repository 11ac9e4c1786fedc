import { adviceOnAttribute, adviceOnTag } from './other-names.ts';
import { lettersOf, nearestName } from './spelling.ts';

/** Markup that the kit makes nothing of. */
export interface Mistake {
  readonly kind: 'attribute' | 'tag' | 'outside';
  readonly element: Element;
  readonly attribute?: string;
}

/** Says what to write, unless it is an attribute that looks like the author's own. `tags` are the kit's. */
export function adviceOn(
  { kind, element, attribute }: Mistake,
  tags: readonly string[],
): string | undefined {
  const problem =
    kind === 'outside'
      ? 'is outside any canvas, so it is not drawn. Put it inside an <nc-canvas>.'
      : kind === 'tag'
        ? describeTag(element, tags)
        : describeAttribute(element, attribute!, tags);
  return problem ? `<${element.localName}> ${problem}` : undefined;
}

function describeAttribute(
  element: Element,
  name: string,
  tags: readonly string[],
): string | undefined {
  const { observedAttributes: own = [] } = element.constructor as { observedAttributes?: string[] };
  // An element with a real box can start the browser's own drag.
  if (
    name === 'draggable' &&
    (element.shadowRoot?.querySelector('#box') || element.getAttribute(name) === 'false')
  )
    return;
  // A subclass can read attributes that it does not observe, and name them as it likes.
  const isKits = tags.includes(element.localName);
  if (!isKits && name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase()) in element)
    return;
  const meant = nearestName(name, own);
  const advice =
    (isKits && adviceOnAttribute(lettersOf(name), own)) || (meant && `Write ${meant}.`);
  return advice && `has no attribute "${name}". ${advice}`;
}

function describeTag(element: Element, tags: readonly string[]): string | undefined {
  const tag = element.localName;
  if (tags.includes(tag)) {
    return 'was made by a document that does not have the kit. Create it in the one that does, or load the kit in both.';
  }
  const name = tag.replace(/^nc-/, '');
  const meant = nearestName(
    name,
    tags.map((known) => known.slice('nc-'.length)),
  );
  const advice = adviceOnTag(lettersOf(name)) ?? (meant && `Write <nc-${meant}>.`);
  if (name !== tag)
    return `is not a tag of nc-elements. ${advice ?? 'Check its spelling, or define it if it is your own.'}`;
  return advice && `is not drawn in a canvas. ${advice}`;
}
