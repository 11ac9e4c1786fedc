import { create } from '../../../src/core/extension.ts';

/** What a submit button can change about how its form is sent. */
const OVERRIDES = ['formaction', 'formenctype', 'formmethod', 'formnovalidate', 'formtarget'];
/** The types of `<input>` in which Enter submits. */
const FIELD = /^(?:text|search|url|tel|email|password|number|date|month|week|time|datetime-local)$/;

export const isField = (control: Element): boolean =>
  FIELD.test((control as HTMLInputElement).type);

/** Submits a form as a button asks. Only a native button can be a submitter, so one stands in if need be. */
export function submitBy(button: Element, form: HTMLFormElement): void {
  const overrides = OVERRIDES.filter((name) => button.hasAttribute(name));
  if (!overrides.length && form.getAttribute('method')?.toLowerCase() !== 'dialog')
    return form.requestSubmit();
  const submitter = Object.assign(create('button'), { hidden: true });
  for (const name of [...overrides, 'value']) {
    if (button.hasAttribute(name)) submitter.setAttribute(name, button.getAttribute(name)!);
  }
  form.append(submitter);
  try {
    form.requestSubmit(submitter);
  } finally {
    submitter.remove();
  }
}

/** What Enter does in a control: presses the first submit button, or else submits from a form's only field. */
export function submitImplicitly(
  control: Element,
  form: HTMLFormElement,
  fromField: boolean,
): void {
  const elements = [...form.elements] as HTMLInputElement[];
  const button = elements.find(({ type }) => type === 'submit');
  if (button) return button.click();
  // jsdom and happy-dom list no custom element among a form's.
  if (fromField && elements.filter(isField).every((field) => field === control))
    form.requestSubmit();
}
