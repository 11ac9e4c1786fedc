import { loadOnDemand, type SceneNode, stageOfNode } from '../../../src/core/extension.ts';
import { type EditableText, EDITOR, IS_EDITABLE } from '../../core/text-editor.ts';

let editing: typeof import('./in-place.ts') | undefined;

/** Gives editable text its editor, whose code is loaded for the first. */
export function equipIfEditable(node: SceneNode): void {
  const text = node.element as EditableText;
  if (!text[EDITOR] && !text[IS_EDITABLE]) return;
  const equip = (): void => (text[EDITOR] ??= new editing!.InPlace(text)).refresh();
  if (editing) return equip();
  loadOnDemand(stageOfNode(node)!, 'the text editor', async () => {
    editing = await import('./in-place.ts');
    equip();
  });
}
