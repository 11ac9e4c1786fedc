import type { Job } from './cache.ts';
import { limits } from './limits.ts';

export type Bytes = Uint8Array<ArrayBuffer>;

const tooLarge = (most: number): Error => new Error(`it holds more than ${most} bytes`);

/** Reads a stream to its end, and gives up as soon as it is too long. */
export async function readStream(
  stream: ReadableStream<Bytes>,
  most: number = limits.fileBytes,
): Promise<Bytes> {
  const reader = stream.getReader();
  const parts: Bytes[] = [];
  let length = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    parts.push(next.value);
    length += next.value.length;
    if (length <= most) continue;
    void reader.cancel();
    throw tooLarge(most);
  }
  return joinBytes(parts);
}

export function joinBytes(parts: readonly Uint8Array[]): Bytes {
  const bytes = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  let offset = 0;
  for (const part of parts) {
    bytes.set(part, offset);
    offset += part.length;
  }
  return bytes;
}

export async function loadBinary({ url, signal }: Job): Promise<Bytes> {
  const { ok, status, headers, body } = await fetch(url, { signal });
  if (!ok) throw new Error(`the server answered ${status}`);
  if (Number(headers.get('content-length')) > limits.fileBytes) throw tooLarge(limits.fileBytes);
  return body ? readStream(body) : new Uint8Array();
}

/** Follows a byte-order mark, the zero bytes of UTF-16, or an XML declaration; else it is UTF-8. */
export function decodeText(bytes: Bytes, fatal = true): string {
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
