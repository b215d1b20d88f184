import { parseChallenge, recordingIn } from '../core/challenge/challenge.ts';
import { levelOfLink } from '../core/challenge/linked-level.ts';
import { check, oneOf } from '../core/check.ts';
import { thenAdaptive } from './adaptive-play.ts';
import type { App } from './app.ts';
import { readyLevel } from './level-supply.ts';
import { UNCOUNTED } from './policy.ts';
import { rivalOf } from './race.ts';
import { checkTuning, checkWorld } from './recipe-checks.ts';

const OTHER_LEVEL =
  'This challenge comes from a version of Flowpath that made another level from the same seed, so its ghost cannot race here. You can play the round without it.';

/** Races the run in a challenge link. Its tuning makes that one level, and is not put in force. */
export async function followChallenge(app: App, code: string): Promise<void> {
  const challenge = parseChallenge(code);
  const game = check(oneOf(app.ports.games), challenge.recipe.game, 'its game');
  const [rules, tuning] = await Promise.all([app.ports.loadRules(game), checkTuning(challenge.recipe.tuning)]);
  const world = checkWorld(rules, challenge.recipe.world);
  const { level, recipe } = await levelOfLink(
    challenge,
    tuning,
    (tried) => app.levels.request({ ...challenge.recipe, world, tuning: tried }).ready,
  );

  const recording = recordingIn(
    { ...challenge, recipe: { ...challenge.recipe, tuning: recipe?.tuning ?? tuning } },
    rules,
    level,
  );
  if (!recording) app.notices.add(OTHER_LEVEL);
  await app.startRound(readyLevel(recording?.level ?? level, recipe), {
    kind: 'play',
    ...thenAdaptive(app, game),
    uncounted: UNCOUNTED.linked,
    rival: recording && rivalOf(rules, recording),
    teach: true,
  });
}
