import { hasCanvasFocus, messageOf, NODE, type Stage, toMarkup } from '../../src/core/extension.ts';
import { renameCopies } from '../../src/editor/copies.ts';
import { inDocumentOrder } from '../../src/editor/history.ts';
import { readPasted } from '../../src/editor/paste.ts';
import type { NcTransformer } from './transformer.ts';

/** Has a transformer cut, copy and paste its children as markup, until the function that this returns is called. */
export function followClipboard(transformer: NcTransformer, stage: Stage): () => void {
  const listeners = new AbortController();
  const { ownerDocument } = transformer;
  const node = transformer[NODE];

  function copy({ type, clipboardData }: ClipboardEvent): boolean {
    const markup = inDocumentOrder(transformer.selected).map((element) => toMarkup(element));
    if (!markup.length) return false;
    clipboardData!.setData('text/plain', markup.join('\n'));
    if (type === 'cut') transformer.deleteSelection();
    return true;
  }

  function paste({ clipboardData }: ClipboardEvent): boolean {
    const markup = clipboardData!.getData('text/plain');
    // Anything else is left to the app.
    if (!/<nc-/i.test(markup)) return false;
    try {
      const { elements, leftOut } = readPasted(markup, ownerDocument);
      renameCopies(elements, transformer.getRootNode() as ParentNode);
      if (elements.length) transformer.insert(...elements);
      if (leftOut.size)
        node.fault('paste', `has left out of what was pasted: ${[...leftOut].join(', ')}`);
      else node.clearFault('paste');
    } catch (error) {
      node.fault('paste', `could not read what was pasted: ${messageOf(error)}`);
    }
    return true;
  }

  // With no text selected, the browser fires these at the body.
  const onEvent = (event: ClipboardEvent): void => {
    const isOurs =
      transformer.clipboard && !transformer.keyCommands.heldByAnother && hasCanvasFocus(stage);
    if (!isOurs || event.defaultPrevented || !event.clipboardData) return;
    if ((event.type === 'paste' ? paste : copy)(event)) event.preventDefault();
  };
  for (const type of ['cut', 'copy', 'paste'] as const)
    ownerDocument.addEventListener(type, onEvent, { signal: listeners.signal });
  return () => listeners.abort();
}
