import { watchProperties } from '../../../src/controls/components/watch-properties.ts';
import {
  addExtra,
  create,
  liveCopy,
  NODE,
  type Rect,
  type SceneNode,
  Slots,
  type Style,
  STYLE,
} from '../../../src/core/extension.ts';
import type { NcStack } from '../layout/stack.ts';
import { partGap } from '../skins/common.ts';
import { iconSize } from '../skins/field.ts';
import type { Choice } from './choices.ts';

/** What every label leaves before it, if any option has an icon. */
export const iconRoomOf = (choices: readonly Choice[], style: Style): number =>
  choices.some(({ icons }) => icons.length) ? iconSize(style) + partGap(style) : 0;

/** Where an option's icon goes. */
export interface IconPlace extends Rect {
  readonly choice: Choice;
  /** The colour of the text beside it, where that is not the usual one. */
  readonly ink?: string;
}

/** Shows copies of options' icons in a select or its list, since one can be in both at once. */
export class OptionIcons {
  readonly #parent: SceneNode;
  #frame: HTMLElement | undefined;
  #copies = new Map<Choice, { stack: NcStack; unwatch: () => void }>();
  #shown = '';

  constructor(parent: SceneNode) {
    this.#parent = parent;
  }

  /** Returns whether that changed anything. */
  show(all: readonly IconPlace[]): boolean {
    const places = all.filter(({ choice }) => choice.icons.length);
    const key = places.map(({ x, y, width, height, ink }) => [x, y, width, height, ink]).join();
    const before = this.#copies;
    if (key === this.#shown && places.every(({ choice }) => before.has(choice))) return false;
    this.#shown = key;
    this.#copies = new Map(
      places.map(({ choice }) => [choice, before.get(choice) ?? this.#copy(choice)]),
    );
    for (const [choice, { stack, unwatch }] of before) {
      if (this.#copies.has(choice)) continue;
      stack.remove();
      unwatch();
    }
    for (const { choice, ink, ...rect } of places) {
      const node = Object.assign(this.#copies.get(choice)!.stack, rect)[NODE];
      node.attributes = { pointerEvents: 'none', ...(ink && { accent: ink, text: ink }) };
      node.mark(STYLE);
    }
    return true;
  }

  #copy({ element, icons }: Choice): { stack: NcStack; unwatch: () => void } {
    const stack = Object.assign(document.createElement('nc-stack'), {
      align: 'center',
      justify: 'center',
    });
    const fill = (): void => stack.replaceChildren(...icons.map((icon) => liveCopy(icon)));
    fill();
    (this.#frame ??= this.#createFrame()).append(stack);
    return { stack, unwatch: watchProperties(element, fill) };
  }

  #createFrame(): HTMLElement {
    const frame = document.createElement('nc-group');
    Slots.of(this.#parent.element).root.append(
      Object.assign(create('span', '', frame), { ariaHidden: 'true' }),
    );
    addExtra(this.#parent, frame[NODE]);
    return frame;
  }
}
