import { NcBody } from './body.ts';
import { NcCollider } from './collider.ts';
import { NcCollisions } from './collisions.ts';
import { NcJoystick } from './joystick.ts';
import { NcKeys } from './keys.ts';
import { NcParticles } from './particles.ts';
import { NcScene } from './scene.ts';
import { NcSound } from './sound.ts';
import { NcStates } from './states.ts';
import { NcStats } from './stats.ts';

export const PLAY_TAGS = {
  'nc-body': NcBody,
  'nc-collider': NcCollider,
  'nc-collisions': NcCollisions,
  'nc-joystick': NcJoystick,
  'nc-keys': NcKeys,
  'nc-particles': NcParticles,
  'nc-scene': NcScene,
  'nc-sound': NcSound,
  'nc-states': NcStates,
  'nc-stats': NcStats,
};
