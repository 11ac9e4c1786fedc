import { layoutAttributesOf } from '../../../src/controls/layout/flow.ts';
import { FLOAT, layoutProtocolsOf } from '../../../src/controls/layout/protocols.ts';
import { type SceneNode, SIZING, STYLE, type Style } from '../../../src/core/extension.ts';

/** Whether a child says where it goes, or is nothing that a layout could place. */
export function placesItself(child: SceneNode): boolean {
  const protocols = layoutProtocolsOf(child);
  return (
    child.isPart ||
    !!child.portal ||
    !!child.parent?.extras?.includes(child) ||
    !!layoutAttributesOf(child).anchor ||
    !!protocols[FLOAT] ||
    protocols[SIZING] === 'none'
  );
}

/** Gives icons the colour of the text beside them. */
export class IconInks {
  #inks = new Map<SceneNode, string>();

  /** A shape with no paint takes the accent, and text and `currentColor` the colour of text. */
  styleOf(icon: SceneNode): Partial<Style> | undefined {
    const ink = this.#inks.get(icon);
    return ink === undefined ? undefined : { text: ink, accent: ink };
  }

  /** Returns whether any icon has to be styled again. */
  update(inks: Map<SceneNode, string>): boolean {
    const before = this.#inks;
    this.#inks = inks;
    const changed = [...before.keys(), ...inks.keys()].filter(
      (icon) => before.get(icon) !== inks.get(icon),
    );
    for (const icon of changed) icon.mark(STYLE);
    return changed.length > 0;
  }
}
