import { messageOf } from '../../core/extension.ts';
import { hold } from '../assets/cache.ts';
import { loadAudio } from '../assets/loaders.ts';

/** Loads the first of `a.ogg|a.mp3` that the browser can play, and holds it until a signal aborts. */
export async function loadTrack(formats: string, signal: AbortSignal): Promise<AudioBuffer> {
  const causes: string[] = [];
  for (const url of formats.split('|')) {
    signal.throwIfAborted();
    const asset = hold(loadAudio, url);
    signal.addEventListener('abort', asset.release);
    try {
      return await asset.loaded;
    } catch (error) {
      causes.push(messageOf(error));
    }
  }
  throw new Error(causes.join('; '));
}
