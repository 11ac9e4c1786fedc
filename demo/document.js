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

const read = async (key) => resultOf((await store('readonly')).get(key));

/** Stores markup, unless something other than `expected` is there. Resolves to that, if so. */
async function write(key, markup, expected) {
  const documents = await store('readwrite');
  const found = await resultOf(documents.get(key));
  if (found && found !== expected) return found;
  documents.put(markup, key);
  await new Promise((resolve, reject) => {
    documents.transaction.oncomplete = resolve;
    documents.transaction.onabort = () => reject(documents.transaction.error);
  });
}

/** Keeps each edit in the browser. Resolves to whether there was a document to open. */
export async function autosave(transformer, key, report) {
  /** The markup that this tab last read or wrote. */
  let known;
  /** The latest edit, until it is stored. */
  let unsaved;
  let queue = Promise.resolve();

  async function save(edit) {
    if (edit !== unsaved) return;
    const markup = await transformer.closest('nc-canvas').toHTML({ embedImages: true });
    const theirs = await write(key, markup, known);
    known = theirs ?? markup;
    if (theirs) {
      const question = 'Another tab has changed this. Replace its version? Cancel opens it here.';
      return confirm(question) ? save(edit) : replaceAll(transformer, childrenIn(theirs));
    }
    if (edit !== unsaved) return;
    unsaved = undefined;
    report('Saved in this browser.');
  }

  transformer.addEventListener('change', (edit) => {
    unsaved = edit;
    report('Saving…');
    queue = queue.then(() => save(edit)).catch((error) => report(`Not saved: ${error.message}`));
  });
  addEventListener('beforeunload', (event) => {
    if (unsaved || transformer.querySelector(':state(editing)')) event.preventDefault();
  });

  try {
    known = await read(key);
    if (known) transformer.replaceChildren(...childrenIn(known));
    return !!known;
  } catch (error) {
    report(`Could not open what was saved: ${error.message}`);
    return false;
  }
}

export function childrenIn(markup) {
  const saved = new DOMParser().parseFromString(markup, 'text/html');
  return [...document.importNode(saved.querySelector('nc-transformer'), true).children];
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
