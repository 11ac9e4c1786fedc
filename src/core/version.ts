/** The package's version. A test holds it to `package.json`. */
export const VERSION = '0.2.0';

/** A key that copies of this version on one page share, and that no other version can see. */
export function sharedKey(name: string): string {
  return `nc-elements@${VERSION}.${name}`;
}

/** A value that all copies of this version on one page have in common. */
export function shared<T>(name: string, create: () => T): T {
  const values = globalThis as Record<symbol, T | undefined>;
  return (values[Symbol.for(sharedKey(name))] ??= create());
}
