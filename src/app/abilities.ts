/** Adaptive play stays with a new ability for this many rounds. */
const ROUNDS_TO_LEARN = 3;

/**
 * The abilities for adaptive play's next round, once the plain worlds have been seen. They come one at a time, in
 * their order. Once all have been met, rounds with none, with one and with several take turns.
 */
export function nextAbilities(all: readonly string[], met: readonly string[], rounds: number): string[] {
  const unmet = all.filter((name) => !met.includes(name));
  const latest = all.findLast((name) => met.includes(name));
  if (unmet.length > 0) return [latest && rounds % ROUNDS_TO_LEARN !== 0 ? latest : unmet[0]];
  // Each bit of the count is an ability, and an odd stride comes to every set.
  return all.filter((_, at) => ((5 * rounds) >> at) & 1);
}
