import { quote } from '../../core/extension.ts';
import { recall, remember } from '../../motion/storage.ts';

/** Which of the two remembered volumes a sound follows. */
export type Channel = 'music' | 'effects';

const STORED = ['volumes', 1] as const;
const DEFAULTS = { music: 0.5, effects: 0.8 };
const GESTURES = ['pointerdown', 'pointerup', 'keydown'];
/** How long a context that has been allowed to start may take over it, in ms. */
const START_TIMEOUT = 1000;

const isVolume = (value: unknown): value is number =>
  typeof value === 'number' && value >= 0 && value <= 1;

/**
 * The page's one audio context, and its two volumes.
 *
 * @fires {Event} volumechange - A volume has been set.
 * @fires {Event} unlock - `locked` has become `false`.
 */
export class Mixer extends EventTarget {
  #context: BaseAudioContext | undefined;
  #buses: Partial<Record<Channel, GainNode>> = {};
  #volumes: Record<Channel, number> | undefined;
  #locked = true;
  #users = 0;

  /** The browser allows no sound yet, as the user has not clicked, tapped or typed. */
  get locked(): boolean {
    return this.#locked;
  }

  /** Made at the first gesture. Set it beforehand to play through one of your own, offline or not. */
  get context(): BaseAudioContext | undefined {
    return this.#context;
  }

  set context(context: BaseAudioContext | undefined) {
    this.#context?.removeEventListener('statechange', this.#checkLock);
    context?.addEventListener('statechange', this.#checkLock);
    this.#context = context;
    this.#buses = {};
    this.#locked = true;
    this.#checkLock();
  }

  /** From 0 to 1, and remembered between visits. */
  get musicVolume(): number {
    return this.#levels.music;
  }

  set musicVolume(volume: number) {
    this.#setVolume('music', volume);
  }

  /** From 0 to 1, and remembered between visits. */
  get effectsVolume(): number {
    return this.#levels.effects;
  }

  set effectsVolume(volume: number) {
    this.#setVolume('effects', volume);
  }

  /** Tries to start now, as a gesture would. Resolves with whether it is unlocked. */
  async unlock(): Promise<boolean> {
    this.context ??= new AudioContext();
    await new Promise((resolve) => {
      // A refused context never answers.
      setTimeout(resolve, START_TIMEOUT);
      Promise.resolve(this.#followVisibility()).then(resolve, resolve);
    });
    this.#checkLock();
    return !this.#locked;
  }

  /**
   * Whether a sound that started now would be heard now.
   * @internal
   */
  async isAudible(): Promise<boolean> {
    await this.#tryUnlock();
    return !this.#locked && !(this.#live && document.hidden);
  }

  /** @internal */
  bus(channel: Channel): GainNode {
    const context = this.#context!;
    if (!this.#buses[channel]) {
      this.#buses[channel] = new GainNode(context, { gain: this.#levels[channel] });
      this.#buses[channel].connect(context.destination);
    }
    return this.#buses[channel];
  }

  /**
   * Watches for gestures and for the page being hidden, until a signal aborts.
   * @internal
   */
  watchPage(signal: AbortSignal): void {
    const listen = (change: 'addEventListener' | 'removeEventListener'): void => {
      for (const type of [...GESTURES, 'visibilitychange']) {
        window[change](type, this.#tryUnlock, true);
      }
    };
    if (!this.#users++) listen('addEventListener');
    signal.addEventListener('abort', () => --this.#users || listen('removeEventListener'));
  }

  /** A browser warns of a context that is made before the first gesture. */
  readonly #tryUnlock = (): Promise<unknown> | undefined => {
    if (!this.#locked) return this.#followVisibility();
    if (navigator.userActivation?.hasBeenActive ?? true) return this.unlock();
  };

  /** Suspending the context holds every sound and fade exactly where it is. */
  #followVisibility(): Promise<void> | undefined {
    const context = this.#live;
    if (context?.state !== 'closed')
      return document.hidden ? context?.suspend() : context?.resume();
  }

  get #live(): AudioContext | undefined {
    return this.#context instanceof AudioContext ? this.#context : undefined;
  }

  readonly #checkLock = (): void => {
    const ready = this.#live ? this.#live.state === 'running' : this.#context;
    if (!this.#locked || !ready) return;
    this.#locked = false;
    this.dispatchEvent(new Event('unlock'));
  };

  get #levels(): Record<Channel, number> {
    if (this.#volumes) return this.#volumes;
    const stored = recall(...STORED);
    const volumes = { ...DEFAULTS };
    for (const channel of ['music', 'effects'] as const) {
      const volume = stored?.[channel];
      if (isVolume(volume)) volumes[channel] = volume;
    }
    return (this.#volumes = volumes);
  }

  #setVolume(channel: Channel, given: number | string): void {
    // A slider's value is text.
    const volume = typeof given === 'string' ? parseFloat(given) : given;
    if (!isVolume(volume)) {
      throw new RangeError(`The ${channel} volume cannot be ${quote(given)}; expected 0 to 1`);
    }
    if (volume === this.#levels[channel]) return;
    this.#levels[channel] = volume;
    // A jump would click.
    this.#buses[channel]?.gain.setTargetAtTime(volume, this.#context!.currentTime, 0.005);
    remember(...STORED, this.#levels);
    this.dispatchEvent(new Event('volumechange'));
  }
}

export const mixer = /* @__PURE__ */ new Mixer();
