// The playground's editor, which completes the kit's tags and attributes.
import { autocompletion } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { html } from '@codemirror/lang-html';
import { indentOnInput, syntaxHighlighting } from '@codemirror/language';
import { EditorView, keymap } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';
import * as kit from 'nc-elements';

const extraTags = {};
for (const Class of Object.values(kit)) {
  const tag = typeof Class === 'function' && customElements.getName(Class);
  const names = Class.observedAttributes ?? [];
  if (tag) extraTags[tag] = { attrs: Object.fromEntries(names.map((name) => [name, null])) };
}

/** Returns a function that replaces the text, as an edit that can be undone. */
export function createEditor(parent, doc, onChange) {
  const view = new EditorView({
    parent,
    doc,
    extensions: [
      html({ extraTags }),
      autocompletion(),
      history(),
      indentOnInput(),
      syntaxHighlighting(classHighlighter),
      keymap.of([...defaultKeymap, ...historyKeymap]),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ 'aria-label': 'Markup', tabindex: '0' }),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (docChanged) onChange(state.doc.toString());
      }),
    ],
  });
  return (insert) => view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert } });
}
