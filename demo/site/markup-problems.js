// What HTML's parser passes over in silence, and so would only show as a wrong picture.
import { htmlLanguage } from '@codemirror/lang-html';

/** Messages about the tags of some markup that are not ended as their author meant. */
export function syntaxProblems(markup) {
  const problems = [];
  const enter = ({ name, from, to, node }) => {
    if (!['OpenTag', 'SelfClosingTag', 'CloseTag'].includes(name)) return;
    const text = markup.slice(from, to);
    const tag = /^<(\/?[\w-]+)/.exec(text)?.[1];
    if (!tag) return;
    const say = (problem) =>
      problems.push(`Line ${markup.slice(0, from).split('\n').length}: <${tag}> ${problem}`);
    if (!text.endsWith('>') || /</.test(text.slice(1).replace(/"[^"]*"|'[^']*'/g, '')))
      say('has no closing ">"');
    else if (!tag.includes('-') || name === 'CloseTag') return;
    else if (text.endsWith('/>')) say(`cannot close itself in HTML. Write </${tag}> after it`);
    else if (!node.parent.getChild('CloseTag'))
      say(`has no </${tag}>, so what follows is inside it`);
  };
  htmlLanguage.parser.parse(markup).iterate({ enter });
  return problems;
}
