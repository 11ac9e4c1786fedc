import { type NumberRange, pickIn } from '../values.ts';
import { type Channel, mixer } from './mixer.ts';
import { Playlist, type TrackOrder } from './playlist.ts';
import { Voice } from './voice.ts';

/** Whose settings a player follows, and who hears of its progress. */
export interface PlayerHost extends EventTarget {
  readonly loop: boolean;
  readonly wait: NumberRange;
  readonly channel: Channel;
}

/** Takes a voice through a playlist, whenever that is wanted and possible. */
export class Player {
  readonly voice = new Voice();
  list = new Playlist([], 'sequence');
  wanted = false;
  readonly #host: PlayerHost;
  readonly #fail: (error: unknown) => void;
  #connected = false;
  #held = false;
  /** Goes up with each change, so that a load which ends late starts nothing. */
  #turn = 0;
  /** Tracks that have failed one after another. */
  #failures = 0;

  constructor(host: PlayerHost, fail: (error: unknown) => void) {
    this.#host = host;
    this.#fail = fail;
  }

  /** It holds files and makes sound only until the signal aborts. */
  connect(signal: AbortSignal): void {
    this.#connected = true;
    mixer.watchPage(signal);
    mixer.addEventListener('unlock', () => this.rewire(), { signal });
    signal.addEventListener('abort', () => {
      this.#connected = false;
      this.stop();
      this.list.keepOnly([]);
    });
    this.#announceLoad();
    void this.#sync();
  }

  setTracks(tracks: string[], order: TrackOrder): void {
    this.voice.reset(0);
    this.list.keepOnly([]);
    this.list = new Playlist(tracks, order);
    this.#failures = 0;
    this.#announceLoad();
    void this.#sync();
  }

  want(wanted: boolean): void {
    this.wanted = wanted;
    this.list.forgetFailures();
    this.#failures = 0;
    void this.#sync();
  }

  /** Keeps it silent for a while, whatever is wanted. */
  hold(held: boolean): void {
    if (held === this.#held) return;
    this.#held = held;
    void this.#sync();
  }

  stop(): void {
    this.want(false);
    this.voice.reset(0);
    this.list.rewind();
  }

  /** Goes on from the same place, with the settings that the host has now. */
  rewire(): void {
    this.voice.pause();
    void this.#sync();
  }

  /** Decoded music is large, so only what is about to be played is held. */
  #loadAhead(): Promise<unknown>[] {
    const { list } = this;
    const tracks = this.#host.channel === 'music' ? list.upcoming : list.tracks;
    list.keepOnly(tracks);
    return tracks.map((track) => list.load(track, this.#fail));
  }

  #announceLoad(): void {
    const { list } = this;
    if (!this.#connected || !list.current) return;
    void Promise.all(this.#loadAhead()).then((buffers) => {
      if (list === this.list && buffers.every(Boolean)) this.#fire('load');
    });
  }

  async #sync(): Promise<void> {
    const { voice, list } = this;
    const turn = ++this.#turn;
    if (!this.wanted || this.#held || !this.#connected || !list.current) return voice.pause();
    if (voice.playing) return;
    void this.#loadAhead();
    const [buffer] = await Promise.all([list.load(list.current, this.#fail), mixer.isAudible()]);
    if (turn !== this.#turn || mixer.locked) return;
    this.#failures = buffer ? 0 : this.#failures + 1;
    if (!buffer) return this.#next();
    const { channel, loop, wait } = this.#host;
    // A lone track loops inside the audio thread, with no seam.
    const seamless = loop && list.tracks.length === 1 && !Math.max(...wait);
    voice.start(buffer, channel, seamless, () => this.#next());
    this.#fire('playing');
  }

  #next(): void {
    const { loop, wait } = this.#host;
    const over = (this.list.advance() && !loop) || this.#failures >= this.list.tracks.length;
    this.voice.reset(over ? 0 : -pickIn(wait, Math.random()));
    if (!over) return void this.#sync();
    this.wanted = false;
    this.#fire('ended');
  }

  #fire(type: string): void {
    this.#host.dispatchEvent(new Event(type));
  }
}
