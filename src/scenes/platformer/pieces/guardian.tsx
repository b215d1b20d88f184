import { grown } from '../../../core/games/platformer/pieces/contact.ts';
import { PALETTE } from '../../../core/palette.ts';
import { artUrl } from '../../art.ts';
import { arpeggio } from '../../sound/sounds.ts';
import { STOMP } from '../enemy-look.ts';
import type { PieceLook } from '../piece-look.ts';
import { DANGER, DEPTH } from '../props.ts';
import { sparkle } from '../reactions.ts';
import { ARENA_ART, arenaOf } from './guardian/arena.ts';
import { BODY_ART, bodyOf } from './guardian/body.ts';

const STOMPS = 3;
const STOP_SECONDS = { stomp: 0.14, defeat: 0.3 };
const RUBBLE = { colours: ['#d5d8f5', '#9094bf'], count: 14, speed: 7, size: 0.32, seconds: 0.45, gravity: 8 };

/** A soft creature in spiked armour. When it tires its helm comes off, and it can be stomped. */
export const look: PieceLook<'guardian'> = {
  art: [...BODY_ART, ...ARENA_ART],
  tip: 'Stomp on it when its helm is off.',
  sounds: {
    wake: [
      { wave: 'sawtooth', pitch: 55, to: 110, seconds: 0.9, gain: 0.25 },
      { wave: 'sawtooth', pitch: 78, to: 147, seconds: 0.9, gain: 0.16 },
      { wave: 'noise', pitch: 1600, to: 100, seconds: 0.5, gain: 0.4 },
    ],
    warning: arpeggio([147, 175, 208, 247], 0.11, { wave: 'sawtooth', seconds: 0.16, gain: 0.13 }),
    attack: [
      { wave: 'noise', pitch: 5000, to: 200, seconds: 0.45, gain: 0.35 },
      { wave: 'square', pitch: 220, to: 55, seconds: 0.3, gain: 0.13 },
    ],
    impact: [
      { wave: 'sine', pitch: 95, to: 32, seconds: 0.45, gain: 0.6 },
      { wave: 'noise', pitch: 900, to: 80, seconds: 0.4, gain: 0.45 },
    ],
    tired: arpeggio([784, 698, 587, 494, 392], 0.09, { wave: 'sine', seconds: 0.25, gain: 0.2 }),
    stomp: [...STOMP, { wave: 'sawtooth', pitch: 330, to: 82, seconds: 0.5, at: 0.08, gain: 0.16 }],
    defeat: [
      { wave: 'noise', pitch: 3000, to: 60, seconds: 1.2, gain: 0.5 },
      ...arpeggio([294, 370, 440, 587, 740, 880, 1175], 0.11, { wave: 'triangle', seconds: 1, gain: 0.24 }),
    ],
  },
  hitBoxes: ({ phase, box, threats }) =>
    phase === 'beaten' ? [] : [box, ...threats.filter(({ live }) => live).map((threat) => threat.box)],
  // The last stomp opens the gate, and its bounce may end beyond it.
  spotlight: ({ gates, arena, stomps }) => (gates.entry ? grown(arena, stomps === 2 ? 3 : 1, 1) : undefined),

  create(placement, view) {
    const [arena, body] = [arenaOf(placement, view), bodyOf(placement.scene)];
    return {
      root: placement.scene.add.container(0, 0, [arena.root, body.root]).setDepth(DEPTH.enemy),
      bounds: view.arena,
      pose(now, box, before) {
        arena.pose(now, box, before);
        body.pose(now, box, before);
      },
    };
  },

  react(scene, { type, at }, hero) {
    const { effects, session } = scene;
    if (type === 'wake' || type === 'attack') effects.shake(type === 'wake' ? 0.25 : 0.1);
    if (type === 'impact') effects.burst({ x: at.x, y: at.y + 0.6 }, RUBBLE);
    if (type === 'impact' || type === 'stomp') effects.shake(0.22);
    if (type === 'stomp' || type === 'defeat') session.hitStop = STOP_SECONDS[type];
    if (type === 'stomp') {
      hero.squash(0.4);
      sparkle(scene, at);
    }
    if (type !== 'defeat') return;
    effects.flash(PALETTE.paper);
    const colours = [PALETTE.ink, DANGER, PALETTE.coin, PALETTE.paper];
    effects.burst(at, { colours, count: 44, speed: 11, size: 0.4, seconds: 1.3, gravity: 7 });
  },

  hud: ({ phase, stomps }) =>
    (phase !== 'asleep' || stomps > 0) && (
      <div class="chip platformer-guardian" role="img" aria-label={`Guardian: ${stomps} of ${STOMPS} stomps`}>
        {Array.from({ length: STOMPS }, (_, at) => (
          <img
            key={at}
            class={at < STOMPS - stomps ? '' : 'gone'}
            src={artUrl('platformer/keep/guardian-helm')}
            alt=""
          />
        ))}
      </div>
    ),
};
