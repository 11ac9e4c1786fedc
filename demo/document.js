// What the editors share: a document that is a transformer's children, kept as markup.

/** Keeps each edit in `localStorage`. Returns whether there was a document to open. */
export function autosave(transformer, key, report) {
  const canvas = transformer.closest('nc-canvas');
  const stored = localStorage.getItem(key);
  if (stored) transformer.replaceChildren(...childrenIn(stored));

  async function save() {
    try {
      localStorage.setItem(key, await canvas.toHTML({ embedImages: true }));
      report('Saved in this browser.');
    } catch (error) {
      report(`Not saved: ${error.message}`);
    }
  }
  transformer.addEventListener('change', save);
  return !!stored;
}

function childrenIn(markup) {
  const saved = new DOMParser().parseFromString(markup, 'text/html');
  return document.importNode(saved.querySelector('nc-transformer'), true).childNodes;
}

/** Puts other children in a transformer, as a step that can be undone. */
export function replaceAll(transformer, children) {
  const [before, after] = [[...transformer.childNodes], [...children]];
  const redo = () => transformer.replaceChildren(...after);
  redo();
  transformer.record({ undo: () => transformer.replaceChildren(...before), redo });
}

/** A copy of what a `<template>` holds. */
export const stamp = (id) => document.importNode(document.getElementById(id).content, true);
