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
