// Two rating systems as controllers: a round is a match between the player and the level, and a close one is a draw.
import { Glicko2 } from 'glicko2';
import { rate } from 'openskill';
import { outcomeOf, type Report } from '../../src/core/difficulty/report.ts';
import { clamp } from '../../src/core/numbers.ts';

const SCORES = { lost: 0, close: 0.5, comfortable: 1 };
const GLICKO_POINTS_A_LOGIT = 173.7178;

/** All in units of difficulty: the scale of the odds, the first doubt, and the drift in a round. */
export interface PeerTuning {
  readonly scale: number;
  readonly doubt: number;
  readonly drift: number;
  /** Keeps openskill's damping of its doubt, which suits matches of many players. */
  readonly damped?: boolean;
}

export const PEER_TUNINGS: PeerTuning[] = [0.03, 0.06, 0.1, 0.15].flatMap((scale) =>
  [0.14, 0.2, 0.26, 0.34].flatMap((doubt) => [0.01, 0.02, 0.03, 0.045].map((drift) => ({ scale, doubt, drift }))),
);

function glicko2({ scale, doubt, drift }: PeerTuning) {
  const points = GLICKO_POINTS_A_LOGIT / scale;
  const ranking = new Glicko2({ rating: 1500, rd: doubt * points, vol: drift / scale });
  const player = ranking.makePlayer();
  return {
    next: () => clamp(0.5 + (player.getRating() - 1500) / points, 0, 1),
    record(report: Report) {
      // A level's rating is known, and only the player's is updated.
      const level = ranking.makePlayer(1500 + (report.difficulty - 0.5) * points, 1e-3);
      ranking.cleanPreviousMatches();
      player.addResult(level, SCORES[outcomeOf(report)]);
      player.update_rank();
    },
  };
}

function openskill({ scale, doubt, drift, damped }: PeerTuning) {
  let player = { mu: 0.5, sigma: doubt };
  return {
    next: () => clamp(player.mu, 0, 1),
    record(report: Report) {
      const score = SCORES[outcomeOf(report)];
      const level = { mu: report.difficulty, sigma: 1e-4 };
      const options = {
        score: [score, 1 - score],
        beta: scale / Math.SQRT2,
        tau: drift,
        gamma: damped ? undefined : () => 1,
      };
      [[player]] = rate([[player], [level]], options);
    },
  };
}

/** `stock` is each library's own settings, scaled so that its first doubt is ours. */
export const PEERS = {
  glicko2: { create: glicko2, stock: { doubt: 0.22, scale: 0.109, drift: 0.0066 } },
  openskill: { create: openskill, stock: { doubt: 0.22, scale: 0.156, drift: 0.0022, damped: true } },
};
