import type { FamilyName } from '../base/families.ts';
import { loadEntry } from '../base/load-family.ts';

const ENTRIES: Record<FamilyName, () => Promise<unknown>> = {
  controls: () => import('../controls/define.ts'),
  motion: () => import('../motion/define.ts'),
  editor: () => import('../editor/define.ts'),
  svg: () => import('../svg/define.ts'),
  game: () => import('../game/define.ts'),
  shapes: () => import('../shapes/define.ts'),
  '3d': () => import('../solid/define.ts'),
  draw: () => import('../draw/define.ts'),
  rich: () => import('../rich/define.ts'),
  widgets: () => import('../widgets/define.ts'),
};

export function loadFamily(family: FamilyName, element: Element): void {
  loadEntry(family, element, ENTRIES[family]);
}
