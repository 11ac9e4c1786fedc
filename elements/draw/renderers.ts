// None of these needs a DOM.
export { BaseRenderer, type Outlined } from '../../src/core/extension.ts';
export { customPrimitive } from '../../src/draw/custom-primitive.ts';
export { type StringFrame, StringRenderer } from '../../src/core/extension.ts';
export { SvgRenderer } from '../../src/core/extension.ts';
export { TerminalRenderer } from '../../src/core/extension.ts';
