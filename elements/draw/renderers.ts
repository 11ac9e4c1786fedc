// None of these needs a DOM.
export { BaseRenderer, type Outlined } from '../../src/core/render/base-renderer.ts';
export { customPrimitive } from '../../src/draw/custom-primitive.ts';
export { type StringFrame, StringRenderer } from '../../src/core/render/string-renderer.ts';
export { SvgRenderer } from '../../src/core/render/svg/svg-renderer.ts';
export { TerminalRenderer } from '../../src/core/render/terminal/terminal-renderer.ts';
