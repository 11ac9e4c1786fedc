import type { Family } from '../core/family.ts';
import { NcConnector } from './connector.ts';
import { editorExtension } from './extension.ts';
import { NcGridBackground } from './grid-background.ts';
import { NcInk } from './ink.ts';
import { NcMinimap } from './minimap.ts';
import { NcPort } from './port.ts';

export const EDITOR: Family = {
  name: 'editor',
  tags: {
    'nc-port': NcPort,
    'nc-connector': NcConnector,
    'nc-grid-background': NcGridBackground,
    'nc-minimap': NcMinimap,
    'nc-ink': NcInk,
  },
  extensions: [editorExtension],
};
