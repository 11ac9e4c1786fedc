import { labelText } from '../../../src/controls/label-text.ts';
import { flex } from '../../../src/controls/layout/flex.ts';
import { layoutAttributesOf } from '../../../src/controls/layout/flow.ts';
import {
  type Arrangement,
  type Arranger,
  type Item,
  PLAIN_ITEM,
} from '../../../src/controls/layout/item.ts';
import {
  LAYOUT,
  nodeOf,
  readTextRuns,
  type SceneNode,
  Slots,
  textStyleOf,
} from '../../../src/core/extension.ts';
import { type ButtonData, buttonPadding } from '../skins/button.ts';
import { GAP, partGap, rowHeight, textWidth } from '../skins/common.ts';
import { IconInks, placesItself } from './icons.ts';

type Texts = NonNullable<ButtonData['texts']>;

/** Lays out a button's child elements in a row with its text. Only a button that has some has this. */
export class ButtonContent {
  readonly inks = new IconInks();
  /** Where its runs of text have been put. */
  texts: Texts = [];
  readonly #button: SceneNode;
  #icons = new Set<SceneNode>();
  /** Its text and those of its icons that show, in order. */
  #parts: (string | SceneNode)[] = [];

  constructor(button: SceneNode) {
    this.#button = button;
  }

  get icons(): ReadonlySet<SceneNode> {
    return this.#icons;
  }

  /** Finds the children to lay out, which are none unless it is `wanted`. */
  read(wanted: boolean): void {
    const button = this.#button;
    const before = this.#icons;
    const children = wanted ? (button.children?.list ?? []) : [];
    const icons = (this.#icons = new Set(children.filter((child) => this.#isIcon(child))));
    for (const child of [...before, ...icons]) {
      if (before.has(child) !== icons.has(child)) child.mark(LAYOUT);
    }
    // Only from inside the native button does a click on one press that.
    for (const icon of icons) Slots.reveal(icon.element);
    this.#parts = [''];
    for (const run of icons.size ? readTextRuns(button.element) : []) {
      const child = typeof run === 'string' ? undefined : nodeOf(run)!;
      if (child?.shown && icons.has(child)) this.#parts.push(child, '');
      else if (typeof run === 'string') this.#parts.push(`${this.#parts.pop() as string}${run}`);
    }
    this.#parts = this.#parts
      .map((part) => (typeof part === 'string' ? labelText(part) : part))
      .filter(Boolean);
  }

  get arranger(): Arranger {
    const style = textStyleOf(this.#button);
    const parts = this.#parts;
    const row = flex({ direction: 'row', gap: partGap(style), align: 'center', justify: 'center' });
    const withTexts = (items: Item[]): Item[] => {
      const rest = [...items];
      const all = parts.flatMap((part) =>
        typeof part === 'string' ? textItem(textWidth(part, style)) : (rest.shift() ?? []),
      );
      return [...all, ...rest];
    };
    // A narrow button gives up its padding before it cuts its label.
    const inset = Math.min(GAP / 2, buttonPadding(style));
    return {
      padding: [0, inset],
      contentWidth: (items) => {
        const width = row.contentWidth(withTexts(items), 'max');
        // A lone icon makes a square button.
        const isLone = parts.length === 1 && width <= rowHeight(style) - 2 * inset;
        return (isLone ? rowHeight(style) : width + 2 * buttonPadding(style)) - 2 * inset;
      },
      arrange: (items, room) => {
        const all = withTexts(items);
        const natural = row.arrange(all, { ...room, height: undefined, definite: false });
        const height = room.height ?? Math.max(rowHeight(style), natural.height + GAP);
        const { places } = row.arrange(all, { ...room, height });
        const texts = parts.flatMap((text, i) =>
          typeof text === 'string' ? { text, x: inset + places[i].x, width: places[i].width } : [],
        );
        const ofIcons = places.filter((_, i) => typeof parts[i] !== 'string');
        return { places: ofIcons, width: room.width, height, texts };
      },
    };
  }

  /** Takes what its arranger has given. */
  arranged(arrangement: Arrangement): void {
    this.texts = (arrangement as Arrangement & { texts: Texts }).texts;
  }

  #isIcon(child: SceneNode): boolean {
    const { element } = child;
    const { width, height } = layoutAttributesOf(child);
    const isCover = typeof width === 'string' || typeof height === 'string';
    // Once it is laid out, its properties only shift it, as a tween does.
    const isShifted = !!(child.x || child.y) && !this.#icons.has(child);
    const isPlaced = element.hasAttribute('x') || element.hasAttribute('y') || isShifted;
    return !isPlaced && !isCover && !placesItself(child);
  }
}

/** Text gives way, and is cut, before an icon does. */
function textItem(width: number): Item {
  return {
    style: { ...PLAIN_ITEM, shrink: 1e6 },
    scrolls: false,
    contentWidth: (sizing) => (sizing === 'min' ? 0 : width),
    contentHeight: () => 0,
  };
}
