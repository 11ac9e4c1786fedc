export { NcRow } from './layout/row.ts';
export { NcColumn } from './layout/column.ts';
export { NcGrid } from './layout/grid.ts';
export { NcTiles } from './layout/tiles.ts';
export { NcStack } from './layout/stack.ts';
export { NcPanel } from './layout/panel.ts';
export { NcScroll } from './layout/scroll.ts';
export { NcComposition } from './components/composition.ts';
export { NcDefinition } from './components/definition.ts';
export { NcContent } from './components/content.ts';
export { NcComponent } from './components/component.ts';
export { NcButton } from './button.ts';
export { NcToggleButton } from './toggle-button.ts';
export { NcCheckbox } from './checkbox.ts';
export { NcSwitch } from './switch.ts';
export { NcRadioGroup } from './radio-group.ts';
export { NcRadio } from './radio.ts';
export { NcSlider } from './slider.ts';
export { NcInput } from './input.ts';
export { NcTextarea } from './textarea.ts';
export { NcOption } from './option.ts';
export { NcSelect } from './select.ts';
export { NcColorPicker } from './color-picker.ts';
export { NcProgress } from './progress.ts';
export { NcLabel } from './label.ts';
export { NcTab } from './tab.ts';
export { NcTabs } from './tabs.ts';
export { NcCarousel } from './carousel.ts';
export { NcDialog } from './dialog.ts';
export { NcPopover } from './popover.ts';
export { NcTooltip } from './tooltip.ts';
export { NcCursor } from './cursor.ts';
export { NcHtml } from './html.ts';

export type { Hsv } from '../../src/controls/hsv.ts';
export type { PopoverReference } from '../../src/controls/popup/floating.ts';
export { type Placement, PLACEMENTS } from '../../src/controls/popup/placement.ts';
export { Invoker, type InvokerState } from './base/invoker.ts';
export type { Variant } from './skins/button.ts';

export { Language } from '../../src/controls/language.ts';
export { defineWords, type Words } from '../../src/controls/words.ts';

// For writing layouts.
export { NcLayout } from './layout/base.ts';
export type {
  Arrangement,
  Arranger,
  Item,
  ItemStyle,
  Place,
  Room,
  ContentSize,
} from '../../src/controls/layout/item.ts';
export type { Border } from '../../src/controls/layout/border.ts';
export { naturalSize } from '../../src/controls/layout/item.ts';
export {
  AFTER_LAYOUT,
  ARRANGED,
  ARRANGER,
  BORDER,
  FLOAT,
  type FloatPlace,
  type LayoutProtocols,
} from '../../src/controls/layout/protocols.ts';

// For writing components and controls.
export {
  type Composition,
  type Data,
  defineComponent,
  type Definition,
  type Subject,
} from '../../src/controls/components/definitions.ts';
export type { OutlineShape, Shape, TextShape } from '../../src/controls/components/shapes.ts';
export { type Content, store } from '../../src/controls/components/store.ts';
export { NcControl } from './base/control.ts';
export { NcSkinned } from './base/skinned.ts';

// What the compositions of each control are given.
export type { ButtonData } from './skins/button.ts';
export type { ChoiceData } from './skins/choice.ts';
export type { PickerData } from './skins/color-picker.ts';
export type { ListData, SelectData } from './skins/field.ts';
export type { ProgressData, SliderData } from './skins/range.ts';
export type { CarouselData, PanelData, SwitcherData } from './skins/surfaces.ts';
