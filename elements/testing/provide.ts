/** Gives an object those of the members, getters included, that it lacks. */
export function provide<T extends object>(target: T, members: object & ThisType<T>): void {
  for (const name of Reflect.ownKeys(members)) {
    // Test runners copy some of a window's globals as `undefined`.
    const lacks = target === globalThis ? !Reflect.get(target, name) : !(name in target);
    if (lacks) Object.defineProperty(target, name, Object.getOwnPropertyDescriptor(members, name)!);
  }
}

export function doNothing(): void {}

/** The object in a prototype chain that has a member as its own. */
export function ownerOf<T extends object>(target: T, name: string): T {
  return Object.hasOwn(target, name) ? target : ownerOf(Object.getPrototypeOf(target) as T, name);
}

/** Passes each value of a getter through a function. */
export function replaceGetter<T extends object, Value>(
  target: T,
  name: keyof T & string,
  change: (self: T, value: Value) => Value,
): void {
  const owner = ownerOf(target, name);
  const native = Object.getOwnPropertyDescriptor(owner, name)!;
  Object.defineProperty(owner, name, {
    ...native,
    get(this: T) {
      return change(this, native.get!.call(this) as Value);
    },
  });
}
