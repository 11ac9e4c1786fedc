import { type Channel, mixer } from './mixer.ts';

/** A straight change of volume, in the context's time. */
interface Ramp {
  readonly from: number;
  readonly to: number;
  readonly start: number;
  readonly end: number;
}

/** Plays one buffer at a time, and can hold it and fade it. */
export class Voice {
  #offset = 0;
  #playing: { source: AudioBufferSourceNode; gain: GainNode; origin: number } | undefined;
  #ramp: Ramp = { from: 1, to: 1, start: 0, end: 0 };

  get position(): number {
    if (!this.#playing) return this.#offset;
    const { source, origin } = this.#playing;
    const elapsed = source.context.currentTime - origin;
    return source.loop ? elapsed % source.buffer!.duration : elapsed;
  }

  get volume(): number {
    const { from, to, start, end } = this.#ramp;
    const done = ((mixer.context?.currentTime ?? 0) - start) / (end - start);
    return done >= 0 && done < 1 ? from + (to - from) * done : to;
  }

  get playing(): boolean {
    return !!this.#playing;
  }

  start(buffer: AudioBuffer, channel: Channel, loop: boolean, onEnd: () => void): void {
    const context = mixer.context!;
    const source = new AudioBufferSourceNode(context, { buffer, loop });
    const gain = new GainNode(context);
    const origin = context.currentTime - this.#offset;
    source.connect(gain).connect(mixer.bus(channel));
    source.start(Math.max(origin, context.currentTime), Math.max(0, this.#offset));
    source.onended = onEnd;
    this.#playing = { source, gain, origin };
    this.#applyRamp();
  }

  pause(): void {
    if (!this.#playing) return;
    const { source } = this.#playing;
    this.#offset = this.position;
    this.#playing = undefined;
    source.onended = null;
    source.stop();
  }

  /** Stops, and sets where it starts next: seconds into the buffer, or below 0 a wait before it. */
  reset(offset: number): void {
    this.pause();
    this.#offset = offset;
  }

  setVolume(volume: number): void {
    void this.fade(volume, volume, 0);
  }

  /** Resolves at the end, with whether no other change of volume has come since. */
  async fade(from: number, to: number, seconds: number): Promise<boolean> {
    const start = mixer.context?.currentTime ?? 0;
    const ramp = (this.#ramp = { from, to, start, end: start + seconds });
    this.#applyRamp();
    if (seconds && !mixer.locked) await afterAudioTime(seconds);
    return ramp === this.#ramp;
  }

  #applyRamp(): void {
    if (!this.#playing) return;
    const { gain, context } = this.#playing.gain;
    const now = context.currentTime;
    const { to, end } = this.#ramp;
    gain.cancelScheduledValues(0).setValueAtTime(this.volume, now);
    if (end > now) gain.linearRampToValueAtTime(to, end);
  }
}

/** Resolves after some seconds of the audio context's time, which stops while the page is hidden. */
function afterAudioTime(seconds: number): Promise<unknown> {
  const context = mixer.context!;
  const timer = new ConstantSourceNode(context, { offset: 0 });
  timer.connect(context.destination);
  timer.start();
  timer.stop(context.currentTime + seconds);
  return new Promise((resolve) => (timer.onended = resolve));
}
