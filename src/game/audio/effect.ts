import { quote } from '../../core/extension.ts';
import { type Channel, mixer } from './mixer.ts';
import { loadTrack } from './track.ts';

export interface EffectOptions {
  /** From 0 to 1, on top of its channel's volume. */
  readonly volume?: number;
  readonly channel?: Channel;
  /** Stops it. */
  readonly signal?: AbortSignal;
}

/**
 * Plays a file, or a random one of several, over whatever else is playing. Resolves with `true` at
 * its end, or with `false` if it is stopped or dropped, as it is while sound is locked or hidden.
 *
 * @example
 * playEffect(['step-1.ogg|step-1.mp3', 'step-2.ogg|step-2.mp3'], { volume: 0.5 });
 */
export async function playEffect(
  src: string | URL | readonly (string | URL)[],
  { volume = 1, channel = 'effects', signal }: EffectOptions = {},
): Promise<boolean> {
  const choices = [src].flat();
  if (!choices.length || !(volume >= 0 && volume <= 1) || !/^(?:music|effects)$/.test(channel)) {
    const given = `"${quote(src)}" at volume ${quote(volume)} on ${quote(channel)}`;
    throw new RangeError(`Cannot play ${given}; expected a file, 0 to 1, and music or effects`);
  }
  const life = new AbortController();
  const stop = (): void => life.abort();
  signal?.addEventListener('abort', stop, { signal: life.signal });
  mixer.watchPage(life.signal);
  try {
    if (!(await mixer.isAudible()) || signal?.aborted) return false;
    const choice = choices[Math.floor(Math.random() * choices.length)];
    const buffer = await loadTrack(String(choice), life.signal);
    if (!(await mixer.isAudible()) || signal?.aborted) return false;
    const context = mixer.context!;
    const source = new AudioBufferSourceNode(context, { buffer });
    source.connect(new GainNode(context, { gain: volume })).connect(mixer.bus(channel));
    source.start();
    return await new Promise((resolve) => {
      source.onended = () => resolve(true);
      life.signal.onabort = () => {
        source.stop();
        resolve(false);
      };
    });
  } catch (error) {
    if (signal?.aborted) return false;
    throw error;
  } finally {
    stop();
  }
}
