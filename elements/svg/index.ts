export type { ImportOptions, Skipped } from '../../src/svg/read.ts';
export { type ImportResult, importSVG } from './import.ts';
export { NcPattern } from './pattern.ts';
export { NcSvg } from './svg.ts';
