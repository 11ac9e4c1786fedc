export type { SvgImportOptions, SkippedItem } from '../../src/svg/read.ts';
export { type SvgImportResult, importSVG } from './import.ts';
export { NcPattern } from './pattern.ts';
export { NcSvg } from './svg.ts';
