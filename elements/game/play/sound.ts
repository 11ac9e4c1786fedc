import {
  flag,
  flatParent,
  keyword,
  messageOf,
  NODE,
  parseOrFault,
  seconds,
  share,
  stageOf,
} from '../../../src/core/extension.ts';
import { playEffect } from '../../../src/game/audio/effect.ts';
import type { Channel } from '../../../src/game/audio/mixer.ts';
import { Player } from '../../../src/game/audio/player.ts';
import type { TrackOrder } from '../../../src/game/audio/playlist.ts';
import { type NumberRange, rangeOf, words, wordsOf } from '../../../src/game/values.ts';
import { watchScene } from '../../../src/game/watch.ts';
import { isAsleep } from '../../../src/motion/clock.ts';
import { attribute } from '../../base/attribute.ts';
import { NcBehavior } from '../../base/behavior.ts';

const listed = { changed: (sound: NcSound) => sound.listChanged() };
const rewired = { changed: (sound: NcSound) => sound.player.rewire() };

/**
 * Plays a sound or a list of them, in a canvas or anywhere else. It is silent in a hidden page and
 * in an inactive scene, and goes on from there afterwards.
 *
 * @tag nc-sound
 * @fires {Event} load - The tracks are ready; of music, the first two.
 * @fires {ErrorEvent} error - A track could not be loaded in any of its formats.
 * @fires {Event} playing - A track has started, or has gone on after a pause.
 * @fires {Event} ended - The last track has ended.
 */
export class NcSound extends NcBehavior {
  /** The tracks, with spaces between them. Each is a URL, or several formats: `a.ogg|a.mp3`. */
  @attribute(words, '', listed) declare src: string;
  /** How tracks follow one another; `shuffle` never plays one twice running, and `random` may. */
  @attribute(keyword('sequence', 'shuffle', 'random'), 'sequence', listed)
  declare order: TrackOrder;
  /** Starts again after the last track. */
  @attribute(flag, false, rewired) declare loop: boolean;
  /** Seconds of silence between tracks: one time, or the least and the greatest. */
  @attribute(rangeOf(seconds), [0, 0], rewired) declare wait: NumberRange;
  /** Which of the mixer's volumes it follows. */
  @attribute(keyword('effects', 'music'), 'effects', rewired) declare channel: Channel;
  /** From 0 to 1, on top of its channel's volume. */
  @attribute(share, 1, { changed: (sound: NcSound) => sound.player.voice.setVolume(sound.volume) })
  declare volume: number;
  /** Plays once it is in the page, as soon as the browser allows. */
  @attribute(flag, false) declare autoplay: boolean;
  /** Events on its parent, such as `click`, at each of which it plays once. */
  @attribute(words, '', { changed: (sound: NcSound) => sound.listen() }) declare trigger: string;

  /** @internal */
  readonly player: Player = new Player(this, (error) => this.#fail(error));
  /** Aborts when it leaves the page. */
  #life: AbortController | undefined;
  #listeners: AbortController | undefined;

  constructor() {
    super();
    watchScene(this[NODE], () => this.player.hold(isAsleep(this[NODE])));
  }

  /** It has not been asked to play. One that waits for a gesture or a file is not paused. */
  get paused(): boolean {
    return !this.player.wanted;
  }

  /** Seconds into the current track. */
  get currentTime(): number {
    return Math.max(0, this.player.voice.position);
  }

  /** The track that is playing or comes next, as `src` names it. */
  get currentSrc(): string {
    return this.player.list.current ?? '';
  }

  /** Plays from where it is, as soon as it has loaded and the browser allows. */
  play(): void {
    this.player.want(true);
  }

  /** Holds it where it is, until `play()`. */
  pause(): void {
    this.player.want(false);
  }

  /** Pauses, and goes back to the start. */
  stop(): void {
    this.player.stop();
  }

  /** Plays the next track once, over whatever is playing, and resolves as `playEffect` does. */
  async playOnce(): Promise<boolean> {
    // It may have only just come into the page.
    await null;
    const { currentSrc, volume, channel } = this;
    if (!currentSrc || !this.#life || isAsleep(this[NODE])) return false;
    if (this.paused) this.player.list.advance();
    const { signal } = this.#life;
    return playEffect(currentSrc, { volume, channel, signal }).catch((error) => this.#fail(error));
  }

  /** Changes `volume` over some seconds. Resolves then, with `false` if another change came first. */
  fade(volume: number, duration = 1): Promise<boolean> {
    const { voice } = this.player;
    const from = voice.volume;
    this.volume = volume;
    const time = parseOrFault(this[NODE], 'duration', seconds, duration) ?? 0;
    return voice.fade(from, this.volume, time);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.listen();
    queueMicrotask(() => this.#followPage());
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.listen();
    queueMicrotask(() => this.#followPage());
  }

  /** @internal */
  listChanged(): void {
    this[NODE].clearFault('load');
    this.player.setTracks(wordsOf(this.src), this.order);
  }

  /** @internal */
  listen(): void {
    this.#listeners?.abort();
    const { signal } = (this.#listeners = new AbortController());
    for (const type of this.isConnected ? wordsOf(this.trigger) : []) {
      flatParent(this)?.addEventListener(type, () => void this.playOnce(), { signal });
    }
  }

  /** Runs a moment late, so that a sound that is only being moved plays on. */
  #followPage(): void {
    if (this.isConnected === !!this.#life) return;
    this.#life?.abort();
    this.#life = this.isConnected ? new AbortController() : undefined;
    if (!this.#life) return;
    if (this.autoplay) this.play();
    // A scene that it has come with has yet to say whether it is active.
    stageOf(this)?.update();
    this.player.connect(this.#life.signal);
  }

  #fail(error: unknown): false {
    const message = messageOf(error);
    const problem = `could not load ${message}`;
    if (stageOf(this)) this[NODE].fault('load', problem);
    else console.error(`<${this.localName}> ${problem}`);
    this.dispatchEvent(new ErrorEvent('error', { error, message }));
    return false;
  }
}
