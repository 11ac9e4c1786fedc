/** What a Vue `ref` gives back: a proxy of any object that is extensible and has no tag of its own. */
export function reactive(value) {
  const plain = Object.prototype.toString.call(value) === '[object Object]';
  return plain && Object.isExtensible(value) ? new Proxy(value, {}) : value;
}
