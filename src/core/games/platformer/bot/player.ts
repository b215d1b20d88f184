import type { Random } from '../../../random.ts';
import { TICKS_PER_SECOND } from '../../round.ts';
import { type Watcher, watched } from '../../watch.ts';
import { BEAT_TICKS } from '../abilities/ability.ts';
import { PlatformerRound } from '../round.ts';
import type { Simulation } from '../simulation/simulation.ts';
import type { Format3Level } from '../stored/level.ts';
import type { PlatformerView } from '../view.ts';
import { type Faults, faultsAt } from './faults.ts';
import { fumble } from './hand.ts';
import { ImaginedSimulation } from './imagined.ts';
import { Intent } from './intent.ts';
import { plan, riskOfStaying } from './plan.ts';

/** The room that a player tries to leave around an enemy. */
const SAFETY_MARGIN_TILES = 0.15;
const FEAR = 30;
/** A player who is stuck puts the game down after this many times its par, and a minute. */
const PARS_ENDURED = 4;

/** One life of a simulated player: from the start, or a return, until the next harm. */
class Life {
  /** What was on the screen, and what they meant to press, at each of the last ticks. */
  private readonly memory: { readonly seen: Simulation; readonly meant: string }[] = [];
  private meant = '';
  private played = '';
  private held = '.';
  private misjudgement = 0;

  constructor(
    private readonly intent: Intent,
    private readonly faults: Faults,
    private readonly random: Random,
  ) {}

  inputFor(simulation: Simulation): string {
    const { intent, faults, random, memory } = this;
    if (this.meant === '' || (simulation.tick % BEAT_TICKS === 0 && this.looksDoomed(simulation))) {
      this.misjudgement = Math.round(random.normal(0, faults.anticipationTicks));
      const belief = this.believe(simulation);
      const impatience = intent.review(belief, simulation.tick);
      this.meant = plan(belief, {
        route: intent.route,
        faults,
        fear: FEAR / (1 + impatience),
        isStuck: impatience > 0.3,
      });
      this.played = fumble(this.meant, this.held, faults.timingTicks, random);
    }
    memory.push({ seen: simulation.clone(), meant: this.meant[0] });
    if (memory.length > faults.reactionTicks) memory.shift();
    this.held = this.played[0];
    [this.meant, this.played] = [this.meant.slice(1), this.played.slice(1)];
    return this.held;
  }

  /**
   * The oldest picture in memory, played forward by what they meant to press, with the hazards a little off,
   * and without those that were hidden. Whatever they ride, they feel where it is. In a fight they have no
   * rhythm to go by, only what they see, so they may be late but never early.
   */
  private believe(now: Simulation): Simulation {
    const belief = ImaginedSimulation.seenIn(this.memory[0]?.seen ?? now);
    for (const { meant } of this.memory) belief.step(meant);
    belief.harm = undefined;
    belief.won = false;
    belief.safetyMarginTiles = SAFETY_MARGIN_TILES;
    const isRiding = belief.level.piecesAround(belief).some(({ kind }) => kind === 'moving');
    const isFighting = this.intent.route.next(belief)?.contest?.(belief) !== undefined;
    const error = isRiding ? 0 : isFighting ? Math.min(0, this.misjudgement) : this.misjudgement;
    belief.tick = Math.max(1, belief.tick + error);
    return belief;
  }

  private looksDoomed(now: Simulation): boolean {
    const belief = this.believe(now);
    for (const input of this.meant) if (!belief.harm) belief.step(input);
    return riskOfStaying(belief, this.faults) === 1;
  }
}

/** A simulated player plays a round through its inputs alone. */
export function simulatePlayer(level: Format3Level, skill: number, random: Random, watcher?: Watcher): PlatformerView {
  const faults = faultsAt(skill);
  const round = watched(new PlatformerRound(level), watcher);
  const { simulation } = round;
  const intent = new Intent(simulation, faults.appetite, random);
  let life = new Life(intent, faults, random);
  while (simulation.tick < (60 + PARS_ENDURED * level.parSeconds) * TICKS_PER_SECOND) {
    const events = round.step(simulation.harm ? '.' : life.inputFor(simulation));
    if (events.some(({ type }) => type === 'won' || type === 'lost')) break;
    if (!events.some(({ type }) => type === 'respawn')) continue;
    intent.setOut(simulation);
    life = new Life(intent, faults, random);
  }
  return round.view();
}
