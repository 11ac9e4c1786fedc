import { Decompress } from 'fzstd';
import { limits } from '../../assets/limits.ts';
import { type Bytes, joinBytes } from '../../assets/read.ts';

/** Unpacks Zstandard data, and gives up as soon as that is more than `most` bytes. */
export function unpackZstd(packed: Bytes, most: number): Bytes {
  // The decoder takes as much memory as the header asks for.
  if (windowOf(packed.subarray(0, 18)) > 2 * limits.fileBytes)
    throw new Error('its window is too large');
  const parts: Uint8Array[] = [];
  let length = 0;
  new Decompress((part) => {
    length += part.length;
    if (length > most) throw new Error(`it holds more than ${most} bytes`);
    parts.push(part);
  }).push(packed, true);
  return joinBytes(parts);
}

/** From a frame's header (RFC 8878, 3.1.1.1). A frame of one segment needs its whole content. */
function windowOf([, , , , flags, ...rest]: Bytes): number {
  if (!(flags & 0x20)) return 2 ** (10 + (rest[0] >> 3));
  const start = [0, 1, 2, 4][flags & 3];
  return rest
    .slice(start, start + 2 ** (flags >> 6))
    .reduceRight((sum, byte) => sum * 256 + byte, 0);
}
