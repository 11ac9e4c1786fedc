import { clamp, flatChildNodes, isElement } from '../../../src/core/extension.ts';
import { labelOf, valueOf } from '../option.ts';

/** An option of a select, as its markup has it now. */
export interface Choice {
  readonly element: Element;
  readonly label: string;
  readonly value: string;
  readonly disabled: boolean;
  /** The list leaves it out, though it can be the chosen one. */
  readonly hidden: boolean;
  /** The `<optgroup>` that it is in. */
  readonly group: Element | undefined;
  /** Its children that are shapes with no text. */
  readonly icons: readonly Element[];
}

/**
 * What to observe, to hear of all that `choicesIn` reads.
 *
 * @example
 * new MutationObserver(() => this.requestUpdate()).observe(this, OPTION_CHANGES);
 */
export const OPTION_CHANGES: MutationObserverInit = {
  subtree: true,
  childList: true,
  characterData: true,
  attributeFilter: ['label', 'value', 'disabled', 'selected', 'hidden'],
};

const isIcon = (child: Element): boolean =>
  child.localName.includes('-') && !child.textContent.trim();

/**
 * The `<nc-option>`s and `<option>`s among some nodes, through wrappers and slots.
 *
 * @example
 * const labels = choicesIn(this.childNodes).map(({ label }) => label);
 */
export function choicesIn(nodes: Iterable<Node>, group?: Element): Choice[] {
  return [...nodes].flatMap((element) => {
    if (!isElement(element)) return [];
    const { localName } = element;
    if (localName !== 'nc-option' && localName !== 'option')
      return choicesIn(flatChildNodes(element), localName === 'optgroup' ? element : group);
    const has = (name: string): boolean =>
      element.hasAttribute(name) || !!group?.hasAttribute(name);
    const [label, value] = [labelOf(element), valueOf(element)];
    const icons = element.firstElementChild ? [...element.children].filter(isIcon) : [];
    return {
      element,
      label,
      value,
      disabled: has('disabled'),
      hidden: has('hidden'),
      group,
      icons,
    };
  });
}

/**
 * Whether there is a choice, and it is neither disabled nor hidden.
 *
 * @example
 * if (canChoose(choices[index])) this.value = choices[index].value;
 */
export const canChoose = (choice: Choice | undefined): boolean =>
  !!choice && !choice.disabled && !choice.hidden;

/**
 * The index of the first that the user can choose, from `start` on in one direction; -1 if there is none.
 *
 * @example
 * const below = nextChoice(choices, active + 1, 1);
 * const last = nextChoice(choices, Infinity, -1);
 */
export function nextChoice(choices: readonly Choice[], start: number, direction: number): number {
  const from = clamp(start, 0, choices.length - 1);
  return direction > 0
    ? choices.findIndex((choice, i) => i >= from && canChoose(choice))
    : choices.findLastIndex((choice, i) => i <= from && canChoose(choice));
}

/** The one that is chosen until the user or a script says otherwise; -1 for none. */
export function defaultChoice(choices: readonly Choice[], hasPlaceholder: boolean): number {
  const marked = choices.findLastIndex(({ element }) => element.hasAttribute('selected'));
  return marked >= 0 || hasPlaceholder ? marked : choices.findIndex(({ disabled }) => !disabled);
}
