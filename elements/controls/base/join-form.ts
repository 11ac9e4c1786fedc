import { isTag, NODE, parseOrFault, text, type ValueType } from '../../../src/core/extension.ts';
import type { NcElement } from '../../base/element.ts';

const formId: ValueType<string> = {
  expected: 'the id of a form, or a form that has one',
  // A form's `id` property is its field of that name, if it has one.
  parse: (value) => text.parse(isTag(value, 'form') ? value.getAttribute('id') : value),
};

/** The setter of a control's `form`, which frameworks use in place of the attribute. */
export function joinForm(
  control: NcElement,
  form: HTMLFormElement | string | null | undefined,
): void {
  const id = parseOrFault(control[NODE], 'form', formId, form);
  if (id) control.setAttribute('form', id);
  else control.removeAttribute('form');
}
