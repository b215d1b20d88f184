import type { NoRoute } from '../games/design.ts';
import { SKILLS } from '../games/game.ts';

/** As in "a casual player". */
export function playerOf(skill: number): string {
  const [name] = Object.entries(SKILLS).find(([, each]) => each === skill) ?? [];
  if (name === undefined) return `a player of skill ${skill}`;
  return `${/^[aeiou]/.test(name) ? 'an' : 'a'} ${name} player`;
}

const VERDICTS: Record<NoRoute['verdict'], string> = {
  impossible: 'There is no route.',
  'not-found': 'No route was found.',
  'out-of-budget': 'No route was found before the search used up its budget, so there may still be one.',
};

export function describeNoRoute({ verdict, at, place = `tile ${at.x},${at.y}`, cause }: NoRoute): string {
  return `${VERDICTS[verdict]} The search got as far as ${place}, where ${cause}.`;
}

/** As `proveLevel` says it. */
export function verdictOf({ verdict }: NoRoute): 'no-route' | 'unknown' {
  return verdict === 'out-of-budget' ? 'unknown' : 'no-route';
}
