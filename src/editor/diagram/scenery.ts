import {
  type Batch,
  type Box,
  IDENTITY,
  type Matrix,
  multiply,
  type Primitive,
} from '../../core/extension.ts';

/** Draws a primitive under a transform, and lets the pointer through. */
export function scenery(bounds: Box, primitive: Primitive, m: Matrix = IDENTITY): Batch {
  return {
    kind: 'batch',
    bounds,
    render: (renderer, toDevice, opacity) =>
      renderer.draw(primitive, multiply(toDevice, m), opacity),
  };
}
