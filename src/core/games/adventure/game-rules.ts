import { type MedalTargets, type Target, within } from '../../medals/targets.ts';
import { basicReport, type GameRules } from '../game.ts';
import { type AdventureLevel, INPUTS } from './level.ts';
import { AdventureRound } from './round.ts';
import type { AdventureEvent, AdventureView } from './view.ts';

/** Gold's time, as a multiple of the proof's, which sees through the mist and never stops to think. */
export const GOLD_TIME = 3.5;

function adventureMedals({ rules }: AdventureLevel, proof: AdventureView): MedalTargets<AdventureView> {
  const outOfDanger: Target<AdventureView> = {
    bound: 'atLeast',
    limit: rules.dangerHealth,
    read: ({ lowestHealth }) => lowestHealth,
    text: (limit) => `Never fall below ${limit} health`,
    shortfall: (health) => `${health} health too low`,
  };
  const healthLeft: Target<AdventureView> = {
    bound: 'atLeast',
    limit: proof.hero.health,
    read: ({ hero }) => hero.health,
    text: (limit) => `Finish with ${limit} health`,
    shortfall: (health) => `${health} health short`,
  };
  return { silver: [outOfDanger], gold: [healthLeft, within(GOLD_TIME * proof.seconds)] };
}

export const rules: GameRules<AdventureLevel, AdventureView, AdventureEvent> = {
  id: 'adventure',
  inputs: INPUTS,
  pace: 'turns',
  start: (level) => AdventureRound.start(level),
  report: (level, last) => basicReport(level, last, level.rules.parSeconds),
  medals: adventureMedals,
};
