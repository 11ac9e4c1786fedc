// `nc-elements/widget`. It is an entry of its own because `lit-html` makes a Trusted Types policy as
// it loads, which a page's Content Security Policy may not allow.
import './controls/define.ts';

export { css, html, nothing } from 'lit';
export { formFlag, live, reflected } from './base/form-attributes.ts';
export { ChildSlots } from './controls/base/child-slots.ts';
export {
  canChoose,
  type Choice,
  choicesIn,
  nextChoice,
  OPTION_CHANGES,
} from './controls/select/choices.ts';
export type { Theme } from './controls/base/theme.ts';
export { liveCopy } from '../src/core/extension.ts';
export { holdsFocus } from '../src/controls/tabbables.ts';
export { Typeahead } from '../src/controls/typeahead.ts';
export { NcFormWidget } from './controls/form-widget.ts';
export { NcWidget } from './controls/widget.ts';
