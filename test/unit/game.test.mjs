import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { sampleRateOf } from '../../src/game/audio/sample-rate.ts';
import { coast } from '../../src/game/coast.ts';
import { assertClose, between, check } from './support.mjs';

describe('coast', () => {
  const forces = fc.record({
    acceleration: between(-900, 900),
    friction: between(0, 900),
    min: fc.option(between(-300, 20), { nil: undefined }),
    max: fc.option(between(20, 300), { nil: undefined }),
  });

  it('goes as far in one step as in many', () =>
    check(between(-400, 400), forces, fc.integer({ min: 2, max: 200 }), (start, given, steps) => {
      const stepped = { velocity: start, distance: 0 };
      for (let i = 0; i < steps; i++) {
        const { velocity, distance } = coast(stepped.velocity, given, 1 / steps);
        Object.assign(stepped, { velocity, distance: stepped.distance + distance });
      }
      assertClose(coast(start, given, 1), stepped);
    }));

  it('stops by friction, turns back under a greater pull, and keeps to a limit', () => {
    assertClose(coast(60, { acceleration: 0, friction: 120 }, 9), { velocity: 0, distance: 15 });
    assertClose(coast(30, { acceleration: -20, friction: 10 }, 2), { velocity: -10, distance: 10 });
    assertClose(coast(0, { acceleration: 10, friction: 0, max: 10 }, 3), {
      velocity: 10,
      distance: 25,
    });
  });
});

describe('sampleRateOf', () => {
  // The first bytes of what oggenc, flac and lame write.
  for (const [format, rate, hex] of [
    ['WAV', 22050, '52494646c40f000057415645666d742010000000010001002256000044ac000002001000'],
    [
      'Ogg Vorbis',
      44100,
      '4f6767530002000000000000000064ebb57f00000000a6ab7e56011e01766f72626973000000000144ac0000',
    ],
    ['FLAC', 22050, '664c6143000000221000100000000d00000d056220'],
    ['MP3', 44100, 'fffb50c4'],
    [
      'MP3 after an ID3 tag',
      22050,
      '49443303000000000056545353450000002f0000004c414d45203634626974732076657273696f6e20332e3130302028687474703a2f2f6c616d652e73662e6e6574295449543200000005000001fffe7800544c454e00000003000000393000fff340c4',
    ],
  ]) {
    it(`reads ${format}, and gives no other rate if that is cut short`, () => {
      const bytes = Buffer.from(hex, 'hex');
      assert.equal(sampleRateOf(bytes), rate);
      assert.equal(sampleRateOf(bytes.subarray(0, 2)), undefined);
    });
  }

  it('gives a rate that a context can have, or none, for any bytes', () =>
    check(
      fc.constantFrom('RIFF', 'OggS', 'fLaC', 'ID3', '\xff\xfb'),
      fc.uint8Array({ maxLength: 60 }),
      (start, rest) => {
        const rate = sampleRateOf(Buffer.concat([Buffer.from(start, 'latin1'), rest]));
        assert.ok(rate === undefined || (rate >= 8000 && rate <= 96_000));
      },
    ));
});
