import { hashToUnit, type Point, RADIANS_PER_DEGREE } from '../core/extension.ts';
import { type NumberRange, pickIn } from './values.ts';

/** The most particles that one emitter has at a time. */
export const MAX_PARTICLES = 50_000;

/** What new particles are made from. */
export interface Recipe {
  readonly seed: number;
  readonly life: NumberRange;
  readonly direction: NumberRange;
  readonly speed: NumberRange;
  readonly particleScale: NumberRange;
  readonly spin: NumberRange;
  readonly spreadX: number;
  readonly spreadY: number;
}

/** A particle as it was born. Where it is later follows from that and its age alone. */
export interface Particle extends Point {
  readonly born: number;
  readonly life: number;
  readonly speedX: number;
  readonly speedY: number;
  readonly size: number;
  /** In radians a second. */
  readonly spin: number;
  /** From 0 up to 1: which of the looks it has. */
  readonly variant: number;
  readonly fromBurst: boolean;
}

const DRAWS_PER_PARTICLE = 8;

/** Streams count up from 0 and bursts down from -1, so that neither changes the other's random numbers. */
export function makeParticle(recipe: Recipe, index: number, at: Point, born: number): Particle {
  let draw = index * DRAWS_PER_PARTICLE;
  const random = (): number => hashToUnit(recipe.seed, draw++);
  const angle = pickIn(recipe.direction, random()) * RADIANS_PER_DEGREE;
  const speed = pickIn(recipe.speed, random());
  return {
    born,
    x: at.x + recipe.spreadX * (random() - 0.5),
    y: at.y + recipe.spreadY * (random() - 0.5),
    life: pickIn(recipe.life, random()),
    speedX: speed * Math.cos(angle),
    speedY: speed * Math.sin(angle),
    size: pickIn(recipe.particleScale, random()),
    spin: pickIn(recipe.spin, random()) * RADIANS_PER_DEGREE,
    variant: random(),
    fromBurst: index < 0,
  };
}
