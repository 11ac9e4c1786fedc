import { classHighlighter, highlightCode } from '@lezer/highlight';
import { element } from './dom.js';

export function highlighted(code, { parser }) {
  const pieces = document.createDocumentFragment();
  const add = (text, className) =>
    pieces.append(className ? element('span', { className }, text) : text);
  highlightCode(code, parser.parse(code), classHighlighter, add, () => add('\n'));
  return pieces;
}
