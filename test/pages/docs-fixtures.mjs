// The code blocks of the manual.
import { readFileSync } from 'node:fs';
import { marked } from 'marked';
import { joinExamples } from '../../demo/manual/join.js';

export function examplesIn(path, language) {
  const fenced = new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms');
  return [...readFileSync(path, 'utf8').matchAll(fenced)].map(([, code]) => code);
}

/** A page as the gallery shows it: its live examples, and the Markdown tokens around them. */
export const partsOf = (path) => joinExamples(marked.lexer(readFileSync(path, 'utf8')));
