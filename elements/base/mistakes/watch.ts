import { flatAncestors } from '../../../src/core/dom/flat-tree.ts';
import { isElement, isHtml } from '../../../src/core/dom/realm.ts';
import { nodeOf } from '../../../src/core/scene/node.ts';
import { isExtensionAttribute } from '../../../src/core/stage/extensions.ts';
import { stageOf } from '../../../src/core/stage/stage.ts';
import type { Fault } from '../../core/canvas.ts';
import { familyByTag } from '../../core/tag-family.ts';
import { afterGrace } from '../families.ts';
import { registeredTags } from '../register.ts';
import type { Mistake } from './advice.ts';

// Finds markup that may be a mistake. The tables that tell for sure, and say what to write, load only then.

/** Milliseconds between looks. An element waits for one whole period, in which a framework can finish it. */
const PERIOD = 150;
/** How many elements one task looks at. */
const BATCH = 5000;
/** With more arrivals than this in a period, it is too costly to observe every one. */
const MAX_OBSERVED = 1000;

/** The prefixes and punctuation of frameworks, the global attributes that have no property, and two that parents read. */
const OTHERS =
  /^(?:data-|aria-|on|hx-|x-|v-|ng-|item|[^a-z])|[:.$]|^(?:class|is|exportparts|name|pressed)$/;

let fresh = new Set<Element>();
let due = new Set<Element>();
let waiting = false;
let observer: MutationObserver | undefined;
const canvases = new Set<Element>();
const knownByClass = new WeakMap<object, Set<string>>();

/** Has an element looked at soon, if it is still in the page then. */
export function checkSoon(element: Element): void {
  fresh.add(element);
  if (fresh.size === MAX_OBSERVED) observer?.disconnect();
  if (!waiting) setTimeout(checkDue, PERIOD);
  waiting = true;
}

export function cancelCheck(element: Element): void {
  if (waiting && !fresh.delete(element)) due.delete(element);
}

/** Notices elements that are not the kit's, which have no way to tell a canvas that they have come. */
export function watchCanvas(canvas: Element): void {
  observer ??= new MutationObserver((records) => {
    for (const { addedNodes } of records) {
      for (const node of addedNodes) if (isElement(node) && isStranger(node)) checkSoon(node);
    }
  });
  observer.observe(canvas, { childList: true, subtree: true });
  canvases.add(canvas);
  checkSoon(canvas);
}

export function unwatchCanvas(canvas: Element): void {
  cancelCheck(canvas);
  if (canvases.delete(canvas) && !canvases.size) observer!.disconnect();
}

/** As `:not(:defined)`, which happy-dom matches on everything. */
function isUndefined({ localName, constructor }: Element): boolean {
  return localName.includes('-') && constructor.name === 'HTMLElement';
}

/** Whether a tag could be meant as a shape, and is none: a misspelt one, or one of SVG's. */
export function isStranger(element: Element): boolean {
  if (nodeOf(element)) return false;
  if (element.localName.startsWith('nc-')) return isUndefined(element);
  const isForeign = !isHtml(element) || element.constructor.name === 'HTMLUnknownElement';
  // Of an `<svg>` and its content, only the first is named.
  return isForeign && !element.parentElement?.closest('nc-html, nc-svg, svg, math');
}

export function isKnownAttribute(element: Element, name: string): boolean {
  const Class = element.constructor as { observedAttributes?: string[] };
  let known = knownByClass.get(Class);
  if (!known) {
    knownByClass.set(Class, (known = new Set(Class.observedAttributes)));
    for (const property in HTMLElement.prototype) known.add(property.toLowerCase());
    // Konva's name for `drag`. HTML's works only on a real box.
    known.delete('draggable');
  }
  return known.has(name) || OTHERS.test(name) || isExtensionAttribute(name);
}

function checkDue(): void {
  let count = 0;
  for (const element of due) {
    if (count++ === BATCH) return void setTimeout(checkDue);
    due.delete(element);
    if (element.isConnected) check(element);
  }
  [due, fresh] = [fresh, due];
  waiting = due.size > 0;
  if (waiting) setTimeout(checkDue, PERIOD);
}

function check(element: Element): void {
  for (const mistake of mistakesOf(element)) {
    if (mistake.kind === 'attribute') report(mistake);
    else reportIfLasting(element, mistake.kind);
  }
}

function mistakesOf(element: Element): Mistake[] {
  const node = nodeOf(element);
  if (!node) return isUnknownTag(element) ? [{ kind: 'tag', element }] : [];
  const mistakes: Mistake[] = [];
  if (!node.scene && !node.hidden && isOutsideCanvas(element))
    mistakes.push({ kind: 'outside', element });
  for (const attribute of element.getAttributeNames()) {
    if (!isKnownAttribute(element, attribute))
      mistakes.push({ kind: 'attribute', element, attribute });
  }
  return mistakes;
}

/**
 * All the markup inside an element or a shadow root that the kit can make nothing of, with what to
 * write. The console gets the same messages, but only once for each tag and name.
 *
 * @example
 * for (const { element, message } of await findMistakes(preview)) console.log(message, element);
 */
export async function findMistakes(root: ParentNode): Promise<Fault[]> {
  const { adviceOn } = await import('./advice.ts');
  const tags = knownTags();
  return [...root.querySelectorAll<HTMLElement>('*')]
    .filter((element) => nodeOf(element) || element.localName.startsWith('nc-') || stageOf(element))
    .flatMap(mistakesOf)
    .map((mistake) => ({
      element: mistake.element as HTMLElement,
      message: adviceOn(mistake, tags),
    }))
    .filter((fault): fault is Fault => !!fault.message);
}

/** All the kit's tags, whether or not their families have loaded. */
const knownTags = (): string[] => [...registeredTags, ...familyByTag.keys()];

/** A family that is missing has a warning of its own. */
function isUnknownTag(element: Element): boolean {
  const tag = element.localName;
  return isStranger(element) && (registeredTags.has(tag) || !familyByTag.has(tag));
}

/** It may be shown later if it is put away, or in a component that has yet to slot it. */
function isOutsideCanvas(element: Element): boolean {
  const [, ...ancestors] = flatAncestors(element);
  const mayBeShown = (up: Element): boolean =>
    up.localName.startsWith('nc-') || !!nodeOf(up) || up.hasAttribute('hidden') || isUndefined(up);
  const isUnslotted = !!element.parentElement?.shadowRoot && !element.assignedSlot;
  // It may be in a canvas whose tag is misspelt.
  for (const up of ancestors) if (up.localName.startsWith('nc-') && isStranger(up)) checkSoon(up);
  return !nodeOf(element)!.scene && !isUnslotted && !ancestors.some(mayBeShown);
}

/** Scripts that define tags and move elements may still be on their way. */
function reportIfLasting(element: Element, kind: 'tag' | 'outside'): void {
  const isWrong = kind === 'tag' ? isUnknownTag : isOutsideCanvas;
  const suspect = new WeakRef(element);
  afterGrace(() => {
    const element = suspect.deref();
    if (element?.isConnected && isWrong(element)) report({ kind, element });
  });
}

const reported = new Set<string>();

function report(mistake: Mistake): void {
  const key = [mistake.kind, mistake.element.localName, mistake.attribute].join();
  if (reported.has(key)) return;
  reported.add(key);
  import('./advice.ts').then(
    ({ adviceOn }) => {
      const message = adviceOn(mistake, knownTags());
      if (message) console.warn(message, mistake.element);
    },
    // The next such element has it asked for again.
    () => reported.delete(key),
  );
}
