export function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** A value that this browser keeps. Where storage is barred, it is not kept. */
export function remembered(name, prefix = 'nc-elements:gallery:') {
  const key = prefix + name;
  const attempt = (step) => {
    try {
      return step();
    } catch {
      return null;
    }
  };
  return {
    get: () => attempt(() => localStorage.getItem(key)),
    set: (value) => attempt(() => localStorage.setItem(key, value)),
  };
}
