export { NcButton } from './button.ts';
