// `nc-elements/widget`. It is an entry of its own because `lit-html` makes a Trusted Types policy as
// it loads, which a page's Content Security Policy may not allow.
import './controls/define.ts';

export { css, html, nothing } from 'lit';
export { NcWidget } from './controls/widget.ts';
