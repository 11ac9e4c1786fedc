import {
  type Batch,
  box,
  type Box,
  include,
  inkBounds,
  matrix,
  multiply,
  overlaps,
  type Primitive,
} from '../core/extension.ts';
import type { Particle } from './particles.ts';

/** What acts on particles after their birth. */
export interface Ageing {
  readonly elapsed: number;
  readonly gravity: number;
  readonly wind: number;
  readonly damping: number;
  readonly endScale: number;
  readonly fadeShare: number;
  readonly orient: boolean;
}

/** Each particle's place: x, y, the cosine and sine of its turn times its scale, and its opacity. */
const STRIDE = 5;

/** The particles as they are at one time. Each is one of the `looks`, which are about 0, 0. */
export function particleBatch(
  particles: readonly Particle[],
  { elapsed, gravity, wind, damping, endScale, fadeShare, orient }: Ageing,
  looks: readonly Primitive[],
): Batch {
  const ink = inkBounds(looks[0]);
  const radius = Math.hypot(ink.maxX, ink.maxY);
  const { length } = particles;
  const places = new Float64Array(length * STRIDE);
  const around = box();
  const boxAt = (at: number): Box => {
    const reach = radius * (Math.abs(places[at + 2]) + Math.abs(places[at + 3]));
    around.minX = places[at] - reach;
    around.maxX = places[at] + reach;
    around.minY = places[at + 1] - reach;
    around.maxY = places[at + 1] + reach;
    return around;
  };
  const bounds = box();
  particles.forEach(({ born, life, x, y, speedX, speedY, size, spin }, i) => {
    const age = elapsed - born;
    const damped = damping * age > 1e-6;
    // How far a speed of 1 has carried it by now, and how far an acceleration of 1.
    const coasted = damped ? -Math.expm1(-damping * age) / damping : age;
    const fallen = damped ? (age - coasted) / damping : (age * age) / 2;
    const kept = 1 - damping * coasted;
    const heading = orient
      ? Math.atan2(speedY * kept + gravity * coasted, speedX * kept + wind * coasted)
      : 0;
    const scale = size * (1 + ((endScale - 1) * age) / life);
    const at = i * STRIDE;
    places[at] = x + speedX * coasted + wind * fallen;
    places[at + 1] = y + speedY * coasted + gravity * fallen;
    places[at + 2] = scale * Math.cos(heading + spin * age);
    places[at + 3] = scale * Math.sin(heading + spin * age);
    places[at + 4] = Math.min(1, (1 - age / life) / fadeShare);
    include(bounds, boxAt(at));
  });
  return {
    kind: 'batch',
    bounds,
    render(renderer, toDevice, opacity, areas) {
      const area = areas.reduce(include, box());
      const m = matrix();
      for (let i = 0, at = 0; i < length; i++, at += STRIDE) {
        if (!overlaps(boxAt(at), area)) continue;
        m.a = m.d = places[at + 2];
        m.c = -(m.b = places[at + 3]);
        m.e = places[at];
        m.f = places[at + 1];
        const look = looks[Math.floor(particles[i].variant * looks.length)];
        renderer.draw(look, multiply(toDevice, m, m), opacity * places[at + 4]);
      }
    },
  };
}
