import { type SceneNode } from '../core/extension.ts';
import { differing, type Properties, readProperties, writeProperties } from './history.ts';
import { RESHAPED } from './reshape.ts';

/** Properties that a step of an edit would give an element. */
export type ProposedValues = Readonly<
  Partial<
    Record<(typeof RESHAPED)[number] | 'x1' | 'y1' | 'x2' | 'y2', number> &
      Record<'points' | 'crop', readonly number[]>
  >
>;

/** Returns the values to use in place of those proposed; `false` or `null` refuses the step. */
export type ConstrainCallback<Target = HTMLElement> = (
  element: Target,
  values: ProposedValues,
) => ProposedValues | false | null | undefined;

/** Lets the app's `constrain` alter or refuse each step of one edit. */
export class Constraint {
  readonly #nodes: readonly SceneNode[];
  readonly #constrain: ConstrainCallback | undefined;
  readonly #names: readonly string[];
  readonly #starts: Properties[];
  #accepted: Properties[];

  constructor(
    nodes: readonly SceneNode[],
    constrain: ConstrainCallback | undefined,
    names: readonly string[] = RESHAPED,
  ) {
    this.#names = names;
    this.#nodes = constrain ? nodes : [];
    this.#constrain = constrain;
    this.#starts = this.#accepted = this.#read();
  }

  /** Call after each step. `pin` puts an element back in its place after its size or angle was altered. */
  apply(pin?: (node: SceneNode) => void): void {
    const proposals = this.#read().map((now, i) => differing(now, this.#starts[i]));
    const answers = this.#nodes.map((node, i) => {
      if (!Object.keys(proposals[i]).length) return {};
      const ask = (): ProposedValues | false | null => {
        const answer = this.#constrain!(node.element, { ...proposals[i] });
        return answer === undefined ? {} : answer;
      };
      return node.attempt('could not be constrained', ask);
    });
    // One refusal holds back all, so that they keep their places among one another.
    const isRefused = !answers.every(Boolean);
    this.#nodes.forEach((node, i) => {
      const altered = isRefused
        ? this.#accepted[i]
        : differing(answers[i] as Properties, proposals[i]);
      writeProperties(node.element, altered);
      if (Object.keys(altered).length && !('x' in altered || 'y' in altered)) pin?.(node);
    });
    this.#accepted = this.#read();
  }

  #read(): Properties[] {
    return this.#nodes.map(({ element }) => readProperties(element, this.#names));
  }
}
