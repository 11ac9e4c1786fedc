// `nc-elements/extension`: the door to the core, and the bases that elements are built on.
export * from '../src/core/extension.ts';
export { attribute, type AttributeHost, themed } from './base/attribute.ts';
export { NcBehavior } from './base/behavior.ts';
export { conceal, keepConcealed } from './base/conceal.ts';
export { NcElement } from './base/element.ts';
export { NcNative } from './base/native.ts';
export { register } from './base/register.ts';
export { NcShape } from './base/shape.ts';
