// Decides which code blocks of a page make up each live example.

const indented = (code) => code.replace(/^(?=.)/gm, '  ');

const AS_MARKUP = {
  css: (code) => `<style>\n${indented(code)}\n</style>`,
  html: (code) => code,
  js: (code) => `<script type="module">\n${indented(code)}\n</script>`,
};

const isRunnable = ({ type, lang }) => type === 'code' && Object.hasOwn(AS_MARKUP, lang ?? '');
const isHTML = ({ lang }) => lang === 'html';

/**
 * Replaces each `html` block, with the `css` and `js` blocks that touch it, by a token
 * `{ type: 'example', markup }`. A block with text between it and any `html` stays as it is.
 */
export function joinExamples(tokens) {
  const runs = [];
  for (const token of tokens.filter(({ type }) => type !== 'space')) {
    const run = runs.at(-1);
    const joins = run && [token, ...run].every(isRunnable) && !(isHTML(token) && run.some(isHTML));
    if (joins) run.push(token);
    else runs.push([token]);
  }
  return runs.flatMap((run) => {
    if (!run.some(isHTML)) return run;
    const markup = run.map(({ lang, text }) => AS_MARKUP[lang](text)).join('\n');
    return { type: 'example', markup };
  });
}
