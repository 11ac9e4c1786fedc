import '../controls/define.ts';
import { CONTROLS } from '../controls/tags.ts';
import { registerFamily } from '../core/family.ts';
import * as widgets from './index.ts';

export * from './index.ts';

registerFamily(CONTROLS);
registerFamily({
  name: 'widgets',
  tags: {
    'nc-menu-item': widgets.NcMenuItem,
    'nc-menu': widgets.NcMenu,
    'nc-combobox': widgets.NcCombobox,
    'nc-tree-item': widgets.NcTreeItem,
    'nc-tree': widgets.NcTree,
    'nc-split': widgets.NcSplit,
    'nc-toast': widgets.NcToast,
    'nc-details': widgets.NcDetails,
  },
});
