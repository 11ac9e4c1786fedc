import type { SceneNode } from '../core/extension.ts';
import type { Corners } from './corners.ts';
import type { HandleOptions } from './frame.ts';
import type { Edit, EditReason } from './history.ts';
import type { ChildSelection } from './selection.ts';
import type { Rules } from './transformation.ts';

/** A transformer, as its gestures and keys see it. */
export interface EditorHost {
  readonly node: SceneNode;
  readonly selection: ChildSelection;
  /** The user has chosen these. */
  select(nodes: readonly SceneNode[]): void;
  handles(): HandleOptions;
  rules(): Rules;
  /** Those of a child, if they are to be edited. */
  cornersOf(node: SceneNode): Corners | undefined;
  /** Whether a child's handles crop it. */
  crops(node: SceneNode): boolean;
  /** How far snapping reaches, in screen px. */
  snap(): number;
  /** The selection is being changed. */
  changing(): void;
  commit(edit: Edit, reason: EditReason): void;
  /** The same for a key, which may be one of a run. */
  commitKey(edit: Edit, reason: EditReason): void;
}
