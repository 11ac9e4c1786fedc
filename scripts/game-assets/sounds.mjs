// A tune and some effects, added up from sine waves.
const RATE = 11_025;

const pitch = (semitones) => 440 * 2 ** (semitones / 12);

/** A plucked note. `glide` is how many semitones it slides in a second. */
const note = (start, semitones, { length = 0.3, volume = 0.3, glide = 0, bright = 0.3 } = {}) => ({
  start,
  length,
  *samples() {
    for (let time = 0, phase = 0; time < length; time += 1 / RATE) {
      phase += (2 * Math.PI * pitch(semitones + glide * time)) / RATE;
      const envelope = Math.min(1, time / 0.005) * (1 - time / length) ** 2;
      yield volume * envelope * (Math.sin(phase) + bright * envelope * Math.sin(2 * phase));
    }
  },
});

/** Notes that outlast `seconds` wrap round to the start, so that a loop has no seam. */
function wav(notes, seconds = Math.max(...notes.map(({ start, length }) => start + length))) {
  const mix = new Float64Array(Math.round(seconds * RATE));
  for (const { start, samples } of notes) {
    let index = Math.round(start * RATE);
    for (const sample of samples()) mix[index++ % mix.length] += sample;
  }
  const file = Buffer.alloc(44 + mix.length * 2);
  file.write('RIFF....WAVEfmt ');
  file.write('data', 36);
  // The sizes, and the format: 16-bit PCM in one channel.
  const fields = {
    4: file.length - 8,
    16: 16,
    20: 0x10001,
    24: RATE,
    28: RATE * 2,
    32: 0x100002,
    40: mix.length * 2,
  };
  for (const [offset, value] of Object.entries(fields)) file.writeUInt32LE(value, Number(offset));
  mix.forEach((sample, i) => file.writeInt16LE(Math.round(Math.tanh(sample) * 32_767), 44 + i * 2));
  return file;
}

const run = (pitches, step, options) =>
  pitches.flatMap((semitones, i) => (semitones === null ? [] : note(i * step, semitones, options)));

const BEAT = 0.3;
const _ = null;
// prettier-ignore
const MELODY = [
  7, _, 10, 7, 5, _, 3, _,   0, _, 3, 7, 5, _, _, _,
  8, _, 12, 8, 7, _, 3, _,   5, 7, 5, 2, -2, _, 2, 5,
];
// C, A minor, F and G, broken into root, fifth, octave and fifth.
const BASS = [-21, -24, -28, -26].flatMap((root) =>
  [0, 7, 12, 7, 0, 7, 12, 7].map((step) => root + step),
);

export const SOUNDS = {
  'theme.wav': wav(
    [
      ...run(MELODY, BEAT, { length: 0.8, volume: 0.2 }),
      ...run(BASS, BEAT, { length: 0.5, volume: 0.17, bright: 0.7 }),
    ],
    MELODY.length * BEAT,
  ),
  'gem.wav': wav(run([10, 15, 22], 0.06)),
  'hurt.wav': wav([note(0, -8, { glide: -50, volume: 0.6, bright: 1 })]),
  'win.wav': wav(run([3, 7, 10, 15, _, 10, 15], 0.11, { length: 0.5 })),
  'lose.wav': wav(run([-2, -3, -4, -9], 0.22, { length: 0.5, bright: 0.8 })),
  'bird-1.wav': wav(run([27, 27], 0.14, { length: 0.09, glide: 70, bright: 0 })),
  'bird-2.wav': wav(run([34, 32, 34], 0.1, { length: 0.08, glide: -60, bright: 0 })),
};
