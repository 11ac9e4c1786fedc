// None of these needs a DOM.
export { BaseRenderer, type Outlined } from '../../src/render/base-renderer.ts';
export { customPrimitive } from '../../src/render/custom-primitive.ts';
export { type StringFrame, StringRenderer } from '../../src/render/string-renderer.ts';
export { SvgRenderer } from '../../src/render/svg/svg-renderer.ts';
export { TerminalRenderer } from '../../src/render/terminal/terminal-renderer.ts';
