/**
 * The text of a file. It follows a byte-order mark, the zero bytes of UTF-16, or an XML
 * declaration, and is otherwise UTF-8. With `fatal`, bytes that are not valid text throw.
 * @example
 * decodeText(new Uint8Array([0xff, 0xfe, 0x41, 0])); // 'A'
 */
export function decodeText(bytes: Uint8Array, fatal = true): string {
  const [first, second] = bytes;
  const start = String.fromCharCode(...bytes.subarray(0, 100));
  const declared = /^<\?xml[^>]*encoding=["'](?!utf)([\w-]+)/i.exec(start)?.[1];
  let encoding = declared ?? 'utf-8';
  if (first === 0xff || second === 0) encoding = 'utf-16le';
  else if (first === 0xfe || first === 0) encoding = 'utf-16be';
  try {
    return new TextDecoder(encoding, { fatal }).decode(bytes);
  } catch {
    throw new Error(`it is not valid ${encoding} text; save it as UTF-8`);
  }
}
