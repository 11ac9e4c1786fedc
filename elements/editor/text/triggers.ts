import {
  forEachNode,
  isElement,
  isOnCanvas,
  isShown,
  NODE,
  type Stage,
} from '../../../src/core/extension.ts';
import { type EditableText, EDITOR, type InPlaceEditor } from '../../core/text-editor.ts';
import { NcTransformer } from '../transformer.ts';

/** The most milliseconds from one tap of a double tap to the next. */
const DOUBLE_TAP = 500;

const isPlainEnter = (event: KeyboardEvent): boolean =>
  event.key === 'Enter' &&
  !(event.defaultPrevented || event.repeat || event.ctrlKey || event.metaKey || event.altKey);

/** A link inside a text keeps its own click and its own Enter. */
function isOnLink(event: Event): boolean {
  const path = event.composedPath();
  return path
    .slice(0, path.indexOf(event.currentTarget!))
    .some((target) => isElement(target) && target.matches('a[href]'));
}

/** Starts an edit on a double click, a double tap, Enter, or a screen reader's click. */
export function listenForStart(text: EditableText, editor: InPlaceEditor): void {
  let [finger, tappedAt] = [false, -Infinity];
  text.addEventListener('pointerdown', ({ pointerType }) => (finger = pointerType === 'touch'));
  text.addEventListener('dblclick', (event) => event.defaultPrevented || editor.start());
  // Not every phone fires `dblclick`.
  text.addEventListener('click', (event) => {
    const again = finger && event.timeStamp - tappedAt < DOUBLE_TAP;
    tappedAt = finger ? event.timeStamp : -Infinity;
    if ((again || !event.detail) && !event.defaultPrevented && !isOnLink(event)) editor.start();
  });
  text.addEventListener('keydown', (event) => {
    if (!editor.enabled || editor.field || isOnLink(event)) return;
    if (!(isPlainEnter(event) || event.key === ' ')) return;
    event.preventDefault();
    editor.start();
  });
}

const listening = new WeakSet<Stage>();

/** Has Enter edit the first editable text in what a transformer has selected, if that is one thing. */
export function editSelectionByKey(stage: Stage): void {
  if (listening.has(stage)) return;
  listening.add(stage);
  stage.element.addEventListener('keydown', (event) => {
    if (!isPlainEnter(event) || !isOnCanvas(stage, event)) return;
    stage.update();
    let editor: InPlaceEditor | undefined;
    forEachNode(stage.root, ({ element }) => {
      if (!(element instanceof NcTransformer) || element.selected.length !== 1) return;
      forEachNode(element.selected[0][NODE], (node) => {
        const own = (node.element as EditableText)[EDITOR];
        if (own?.enabled && isShown(node)) editor ??= own;
      });
    });
    if (!editor) return;
    event.preventDefault();
    editor.start();
  });
}
