export { NcCombobox, type SearchDetail } from './combobox.ts';
export { NcDetails } from './details.ts';
export { type MenuItemType, NcMenuItem } from './menu-item.ts';
export { NcMenu } from './menu.ts';
export { NcSplit } from './split.ts';
export { NcToast, type ToastPlacement } from './toast.ts';
export { NcTreeItem } from './tree-item.ts';
export { NcTree } from './tree.ts';
