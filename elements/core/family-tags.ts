// Generated from custom-elements.json. Do not edit.
import type { FamilyName } from '../base/families.ts';

/** The tags of each family, without their prefix. */
export const FAMILY_TAGS: Record<FamilyName, string> = {
  controls:
    'button carousel checkbox color-picker column component composition content cursor definition dialog grid html input label option panel popover progress radio radio-group row scroll select slider stack switch tab tabs textarea tiles toggle-button tooltip',
  motion: 'camera delay interval layer motion transformer tween',
  editor: 'connector grid-background ink minimap port',
  svg: 'pattern svg',
  game: 'background bitmap-text body collider collisions joystick keys particles preload scene sound sprite states stats tilemap',
  shapes:
    'arrow cloud cross diamond heart hexagon parallelogram pie pin regular-polygon right-triangle ring star stick-figure text-path triangle',
  '3d': 'cone cube cylinder group-3d light line-3d mesh plane point-3d polygon-3d prism rect-3d space sphere text-3d triangle-3d',
  draw: 'debug draw instances',
  rich: 'calendar rich-text table table-cell table-row',
  widgets: 'combobox details menu menu-item split toast tree tree-item',
};
