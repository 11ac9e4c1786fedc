import type { Family } from '../core/family.ts';
import { svgExtension } from './extension.ts';
import { NcPattern } from './pattern.ts';
import { NcSvg } from './svg.ts';

export const SVG: Family = {
  name: 'svg',
  tags: { 'nc-pattern': NcPattern, 'nc-svg': NcSvg },
  extensions: [svgExtension],
};
