import type { AttributedText, TextStyle } from '../attributed-text.ts';
import { restyle, splice, styleAt, type TextRange } from './splice.ts';

interface State {
  readonly text: AttributedText;
  readonly selection: TextRange;
}

/** Rich text as it is being edited, with its own undo. */
export class Draft {
  text: AttributedText;
  /** What should be selected after the latest change. */
  selection: TextRange = [0, 0];
  readonly #done: State[] = [];
  readonly #undone: State[] = [];
  /** The style that has been chosen for what is typed next at an offset. */
  #next: { at: number; style: TextStyle } | undefined;
  /** The kind of the latest change. A run of one kind is undone together. */
  #kind: string | undefined;

  constructor(text: AttributedText) {
    this.text = text;
  }

  /** The style that was chosen at a caret, if nothing has been typed there since. */
  chosenAt([from, to]: TextRange): TextStyle | undefined {
    return from === to && this.#next?.at === from ? this.#next.style : undefined;
  }

  replace(range: TextRange, insert: string, kind?: string): void {
    const follows = kind && kind === this.#kind && range.includes(this.selection[1]);
    if (!follows) this.#remember(range);
    this.text = splice(this.text, range, insert, this.chosenAt(range));
    this.selection = [range[0] + insert.length, range[0] + insert.length];
    this.#kind = kind;
    this.#next = undefined;
  }

  /** Restyles a range, or at a caret what is typed next. */
  restyle(range: TextRange, change: (style: TextStyle) => TextStyle): void {
    if (range[0] === range[1]) {
      const style = this.chosenAt(range) ?? styleAt(this.text, range);
      this.#next = { at: range[0], style: change(style) };
    } else {
      this.#remember(range);
      this.text = restyle(this.text, range, change);
    }
    this.selection = range;
    this.#kind = undefined;
  }

  /** Returns whether there was anything to undo or redo. */
  step(direction: 'undo' | 'redo'): boolean {
    const stacks = [this.#done, this.#undone];
    const [from, to] = direction === 'undo' ? stacks : stacks.reverse();
    const state = from.pop();
    if (!state) return false;
    to.push({ text: this.text, selection: this.selection });
    Object.assign(this, state);
    this.#kind = this.#next = undefined;
    return true;
  }

  #remember(selection: TextRange): void {
    this.#done.push({ text: this.text, selection });
    this.#undone.length = 0;
  }
}
