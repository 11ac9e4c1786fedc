export { group, sequence } from './compose.ts';
export { bezier, follow, waypoint } from './paths.ts';
export { bounce, spring } from './physics.ts';
export { float, patrol, shake } from './random.ts';
export { orbit, spiral } from './round.ts';
export { oscillate, parabolic, pendulum, pulse, swing } from './values.ts';
