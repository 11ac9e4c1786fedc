import { isTag, quote, type SceneNode, whileStaged } from '../../core/extension.ts';
import type { MapObject, Placed } from './model.ts';

/** `{name}`, or `{name|fallback}`. */
const PLACEHOLDER = /\{([\p{L}\d_][\p{L}\d_ .-]*)(?:\|([^{}]*))?\}/gu;

/** Makes a map's children from its `<template data-class>`s, for the objects of those classes. */
export class Spawner {
  readonly #node: SceneNode;
  readonly #due: () => void;
  readonly #objects = new WeakMap<Element, MapObject>();
  #scheduled = false;

  /** `due` is called when there may be something new to make. */
  constructor(node: SceneNode, due: () => void) {
    this.#node = node;
    this.#due = due;
    const isTemplate = (child: Node): boolean => isTag(child, 'template');
    const observer = new MutationObserver((records) => {
      if (records.some(({ addedNodes }) => [...addedNodes].some(isTemplate))) this.schedule();
    });
    whileStaged(node, () => {
      observer.observe(node.element, { childList: true });
      // Templates may have come while it was in no scene.
      this.schedule();
      return () => observer.disconnect();
    });
  }

  schedule(): void {
    if (this.#scheduled) return;
    this.#scheduled = true;
    queueMicrotask(() => {
      this.#scheduled = false;
      this.#due();
    });
  }

  objectOf(element: Element): MapObject | undefined {
    return this.#objects.get(element);
  }

  /** Returns those that it has made elements for. */
  spawn(all: readonly Placed[]): Set<Placed> {
    const map = this.#node.element;
    const templates = templatesIn(map);
    const used = new Set(all.filter(({ object }) => templates.has(object.type)));
    const made = document.createDocumentFragment();
    for (const placed of used) {
      const template = templates.get(placed.object.type)!;
      for (const element of copy(template, placed, (problem) =>
        this.#node.fault(problem, problem),
      )) {
        this.#objects.set(made.appendChild(element), placed.object);
      }
    }
    if (used.size) map.append(made);
    return used;
  }

  /** Removes the elements that it has made. */
  clear(): void {
    for (const child of [...this.#node.element.children]) {
      if (this.#objects.has(child)) child.remove();
    }
  }
}

function templatesIn(map: Element): Map<string, HTMLTemplateElement> {
  const templates = map.querySelectorAll<HTMLTemplateElement>(':scope > template[data-class]');
  return new Map(
    [...templates].flatMap((template) =>
      template.dataset.class!.split(',').map((name) => [name.trim(), template] as const),
    ),
  );
}

/** Copies a template's elements for an object, and puts them where that is. */
function copy(
  template: HTMLTemplateElement,
  { object, hidden }: Placed,
  report: (problem: string) => void,
): Element[] {
  const fill = (text: string): string =>
    text.replace(PLACEHOLDER, (_, name: string, fallback?: string) => {
      const value = valueOf(object, name) ?? fallback;
      if (value === undefined) {
        report(`has a template with {${quote(name)}}, which a "${quote(object.type)}" lacks`);
      }
      return typeof value === 'object' ? JSON.stringify(value) : String(value ?? '');
    });
  // The copy stays inert, so no element sees a placeholder. A framework may have put the children
  // on the template itself.
  const { content } = template;
  const sources = content.children.length ? content.children : template.children;
  return Array.from(sources, (source) => {
    const element = content.ownerDocument.importNode(source, true);
    fillIn(element, fill);
    for (const name of ['x', 'y', 'rotation'] as const) {
      const value = object[name] + (parseFloat(element.getAttribute(name)!) || 0);
      if (value || element.hasAttribute(name)) element.setAttribute(name, String(value));
    }
    if (hidden) element.setAttribute('hidden', '');
    return element;
  });
}

/** A custom property, or else a field such as `width` or `bounds.x`. */
function valueOf(object: MapObject, name: string): unknown {
  const own = (holder: unknown, key: string): unknown =>
    Object.hasOwn(Object(holder), key) ? (holder as Record<string, unknown>)[key] : undefined;
  const follow = (from: object): unknown => name.split('.').reduce(own, from);
  return own(object.properties, name) ?? follow(object.properties) ?? follow(object);
}

function fillIn(node: Node, fill: (text: string) => string): void {
  if (node instanceof Text) node.data = fill(node.data);
  for (const attribute of node instanceof Element ? [...node.attributes] : []) {
    const value = fill(attribute.value);
    if (value === attribute.value) continue;
    if (value) attribute.value = value;
    else (node as Element).removeAttributeNode(attribute);
  }
  for (const child of node.childNodes) fillIn(child, fill);
}
