import type { Paint } from './primitives.ts';

/** Resolved colours that have no alpha. */
const OPAQUE =
  /^(?:#(?:\w{3}){1,2}|rgb\([^,/]*,[^,/]*,[^,/]*\)|(?:color|(?:ok)?l(?:ab|ch))\([^/]*\))$/;

/** Whether a paint is a flat colour that nothing shows through. */
export const isOpaque = (paint: Paint | null | undefined): boolean =>
  typeof paint === 'string' && OPAQUE.test(paint);
