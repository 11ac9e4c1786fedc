import { AttributedText } from 'nc-elements';
import { remembered } from './site/dom.js';

const source = document.querySelector('#source');
const show = () => (document.querySelector('#notes').markdown = source.value);
const draft = remembered('markdown');
source.addEventListener('input', () => {
  draft.set(source.value);
  show();
});
// Emptying it brings the example back at the next visit.
source.value = draft.get() || source.value;
show();

const PATTERNS = [
  [/\b(?:const|if|return)\b/g, { token: 'keyword' }],
  [/'.*?'/g, { token: 'string' }],
  [/\/\/.*/g, { token: 'comment' }],
  [/nmae/g, { state: 'wrong' }],
];

let code = new AttributedText(`// Says hello 👋
const greet = (name) => {
  if (!name) return 'Hello!';
  return 'Hello, ' + nmae;
};`);
for (const [pattern, style] of PATTERNS) {
  for (const { index, 0: match } of code.text.matchAll(pattern)) {
    code = code.apply(code.indexAt(index), code.indexAt(index + match.length), style);
  }
}
document.querySelector('#code').value = code;
