import { loadTrack } from './track.ts';

/** `shuffle` plays every track once a round and none twice running; `random` makes no promise. */
export type TrackOrder = 'sequence' | 'shuffle' | 'random';

interface Load {
  readonly buffer: Promise<AudioBuffer | void>;
  readonly life: AbortController;
  failed?: boolean;
}

/** Some tracks, the order in which they come, and their loads. */
export class Playlist {
  readonly tracks: readonly string[];
  readonly #order: TrackOrder;
  /** The current track, and the rest of this round. */
  #round: string[];
  readonly #loads = new Map<string, Load>();

  constructor(tracks: readonly string[], order: TrackOrder) {
    this.tracks = tracks;
    this.#order = order;
    this.#round = this.#deal();
  }

  get current(): string | undefined {
    return this.#round[0];
  }

  /** The current track, and the next of this round. */
  get upcoming(): string[] {
    return this.#round.slice(0, 2);
  }

  /** Goes to the next track. Returns whether that starts a new round. */
  advance(): boolean {
    const last = this.#round.shift();
    if (this.#round.length) return false;
    this.#round = this.#deal(last);
    return true;
  }

  rewind(): void {
    if (this.#order === 'sequence') this.#round = this.#deal();
  }

  /** Gives nothing for a track that has been let go of, or has failed. */
  load(track: string, fail: (error: unknown) => void): Promise<AudioBuffer | void> {
    let load = this.#loads.get(track);
    if (!load) {
      const life = new AbortController();
      const buffer = loadTrack(track, life.signal).catch((error) => {
        if (!life.signal.aborted) fail(error);
        load!.failed = true;
      });
      this.#loads.set(track, (load = { life, buffer }));
    }
    return load.buffer;
  }

  /** Lets the tracks that failed be requested again. */
  forgetFailures(): void {
    this.keepOnly(this.tracks.filter((track) => !this.#loads.get(track)?.failed));
  }

  /** Lets go of all tracks but some. */
  keepOnly(wanted: readonly string[]): void {
    for (const [track, { life }] of this.#loads) {
      if (wanted.includes(track)) continue;
      life.abort();
      this.#loads.delete(track);
    }
  }

  #deal(last?: string): string[] {
    const left = [...this.tracks];
    if (this.#order === 'sequence') return left;
    const round = this.tracks.map(() => {
      const index = Math.floor(Math.random() * left.length);
      return this.#order === 'random' ? left[index] : left.splice(index, 1)[0];
    });
    return this.#order === 'shuffle' && round[0] === last ? round.reverse() : round;
  }
}
