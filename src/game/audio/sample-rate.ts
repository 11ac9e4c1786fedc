const MPEG_RATES = [44_100, 48_000, 32_000];
/** By a frame's version bits: MPEG 2.5, none, 2 and 1. */
const MPEG_DIVISORS = [4, NaN, 2, 1];

/** The sample rate that a WAV, Ogg Vorbis, FLAC or MP3 file declares, if any context can have it. */
export function sampleRateOf(bytes: Uint8Array): number | undefined {
  const rate = declaredRate(bytes);
  return rate >= 8000 && rate <= 96_000 ? rate : undefined;
}

function declaredRate(bytes: Uint8Array): number {
  const has = (text: string, at: number): boolean =>
    String.fromCharCode(...bytes.subarray(at, at + text.length)) === text;
  const word = (at: number): number =>
    bytes.subarray(at, at + 4).reduceRight((sum, byte) => sum * 256 + byte, 0);

  if (has('RIFF', 0)) {
    for (let at = 12; at < bytes.length; at += 8 + word(at + 4) + (word(at + 4) % 2)) {
      if (has('fmt ', at)) return word(at + 12);
    }
    return NaN;
  }
  if (has('OggS', 0)) {
    const packet = 27 + bytes[26];
    return has('\x01vorbis', packet) ? word(packet + 12) : NaN;
  }
  // An ID3 tag gives its length in four bytes of 7 bits.
  const at = has('ID3', 0)
    ? 10 + bytes.subarray(6, 10).reduce((sum, byte) => sum * 128 + byte, 0)
    : 0;
  if (has('fLaC', at))
    return (bytes[at + 18] << 12) | (bytes[at + 19] << 4) | (bytes[at + 20] >> 4);
  const isLayer3 = bytes.length > at + 3 && bytes[at] === 0xff && (bytes[at + 1] & 0xe6) === 0xe2;
  if (!isLayer3) return NaN;
  return MPEG_RATES[(bytes[at + 2] >> 2) & 3] / MPEG_DIVISORS[(bytes[at + 1] >> 3) & 3];
}
