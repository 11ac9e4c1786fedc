import type { Family } from '../core/family.ts';
import { controlsExtension } from './base/extension.ts';
import * as controls from './index.ts';

export const CONTROLS_TAGS = {
  'nc-row': controls.NcRow,
  'nc-column': controls.NcColumn,
  'nc-grid': controls.NcGrid,
  'nc-tiles': controls.NcTiles,
  'nc-stack': controls.NcStack,
  'nc-panel': controls.NcPanel,
  'nc-scroll': controls.NcScroll,
  'nc-composition': controls.NcComposition,
  'nc-definition': controls.NcDefinition,
  'nc-content': controls.NcContent,
  'nc-component': controls.NcComponent,
  'nc-button': controls.NcButton,
  'nc-toggle-button': controls.NcToggleButton,
  'nc-checkbox': controls.NcCheckbox,
  'nc-switch': controls.NcSwitch,
  'nc-radio-group': controls.NcRadioGroup,
  'nc-radio': controls.NcRadio,
  'nc-slider': controls.NcSlider,
  'nc-input': controls.NcInput,
  'nc-textarea': controls.NcTextarea,
  'nc-option': controls.NcOption,
  'nc-select': controls.NcSelect,
  'nc-color-picker': controls.NcColorPicker,
  'nc-progress': controls.NcProgress,
  'nc-label': controls.NcLabel,
  'nc-tab': controls.NcTab,
  'nc-tabs': controls.NcTabs,
  'nc-carousel': controls.NcCarousel,
  'nc-dialog': controls.NcDialog,
  'nc-popover': controls.NcPopover,
  'nc-tooltip': controls.NcTooltip,
  'nc-cursor': controls.NcCursor,
  'nc-html': controls.NcHtml,
};

export const CONTROLS: Family = {
  name: 'controls',
  tags: CONTROLS_TAGS,
  extensions: [controlsExtension],
};
