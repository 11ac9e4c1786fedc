// What the editors share: a document that is a transformer's children, kept as markup.

const resultOf = (request) =>
  new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

/** One photo can be more than `localStorage` holds. */
async function store(mode) {
  const opening = indexedDB.open('nc-elements-gallery');
  opening.onupgradeneeded = () => opening.result.createObjectStore('documents');
  return (await resultOf(opening)).transaction('documents', mode).objectStore('documents');
}

/** Keeps each edit in the browser. Resolves to whether there was a document to open. */
export async function autosave(transformer, key, report) {
  let latest;
  transformer.addEventListener('change', async (edit) => {
    latest = edit;
    report('Saving…');
    try {
      const markup = await transformer.closest('nc-canvas').toHTML({ embedImages: true });
      const documents = await store('readwrite');
      if (edit !== latest) return;
      documents.put(markup, key);
      await new Promise((resolve, reject) => {
        documents.transaction.oncomplete = resolve;
        documents.transaction.onabort = () => reject(documents.transaction.error);
      });
      if (edit === latest) report('Saved in this browser.');
    } catch (error) {
      report(`Not saved: ${error.message}`);
    }
  });

  try {
    const stored = await resultOf((await store('readonly')).get(key));
    if (stored) transformer.replaceChildren(...childrenIn(stored));
    return !!stored;
  } catch (error) {
    report(`Could not open what was saved: ${error.message}`);
    return false;
  }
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
