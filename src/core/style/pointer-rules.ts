// A shape has no box, so the browser never finds it under the pointer. The canvas gives it
// `:state(hover)`, and a rule that asks for `:hover` is made to accept that too. The selector is
// edited in its sheet, since only there does the rule keep its order, layer and specificity.

/** The state of an element whose real box is under the pointer where its drawing is not. */
export const COVERED = 'nc-covered';

/** What marks a wrapper as hovered or active, since only a custom element can have a state. */
export function wrapperAttribute(state: string): string {
  return `data-nc-${state}`;
}

const widened = (state: string): string =>
  `:is(:state(${state}), [${wrapperAttribute(state)}], :${state}:where(:not(:state(${COVERED}))))`;

const POINTER = /\\.|"(?:\\.|[^"\\])*"|:(hover|active)(?![\w-])/gs;

/** The selector as its author wrote it. */
export function withoutPointerStates(selector: string): string {
  return selector.replaceAll(widened('hover'), ':hover').replaceAll(widened('active'), ':active');
}

/** The selector with a `:hover` and an `:active` that match shapes too. */
export function withPointerStates(selector: string): string {
  return withoutPointerStates(selector).replace(POINTER, (token, state?: string) =>
    state ? widened(state) : token,
  );
}

/** Edits a rule, and those that it is nested in. */
export function acceptPointerStates(innermost: CSSRule): void {
  for (let rule: CSSRule | null = innermost; rule; rule = rule.parentRule) {
    const styled = rule as Partial<CSSStyleRule>;
    const selector = styled.selectorText && withPointerStates(styled.selectorText);
    if (selector !== styled.selectorText) styled.selectorText = selector;
  }
}
