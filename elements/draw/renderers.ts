// None of these needs a DOM.
export {
  BaseRenderer,
  type Outlined,
  type StringFrame,
  StringRenderer,
  SvgRenderer,
  TerminalRenderer,
} from '../../src/core/extension.ts';
export { customPrimitive } from '../../src/draw/custom-primitive.ts';
