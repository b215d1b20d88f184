import * as v from 'valibot';
import { between, oneOf, wholeBetween } from '../check.ts';
import { MAZE } from '../maze/maze.ts';

export const STUDY_FORMAT = 1;
export const LONGEST_COMMENT = 2000;

/** What a stored round may say. These names are part of the format, so they outlive any change to a protocol. */
export const VOCABULARY = {
  dodge: { conditions: ['adaptive', 'fixed'], topRating: 5, needs: [] },
  platformer: { conditions: ['tutorial', 'random'], topRating: 10, needs: ['performance'] },
  lantern: {
    conditions: ['easy', 'moderate-low', 'moderate-high', 'difficult-low', 'difficult-high'],
    topRating: 0,
    needs: ['extra', 'predictedExtra', 'predictedSd', 'maze'],
  },
} as const;

export type StudyId = keyof typeof VOCABULARY;
export type Condition<Id extends StudyId = StudyId> = (typeof VOCABULARY)[Id]['conditions'][number];

export const STUDY_IDS = Object.keys(VOCABULARY) as StudyId[];

const COUNT = wholeBetween(0, 1_000_000);
const AMOUNT = between(0, 1_000_000);

export const FORMAT = v.literal(STUDY_FORMAT, `must be ${STUDY_FORMAT}, the study format that this version reads`);

export const ROUND = v.object({
  condition: oneOf(STUDY_IDS.flatMap((id): readonly Condition[] => VOCABULARY[id].conditions)),
  seed: v.string(),
  /** The difficulty asked for. */
  asked: between(0, 1),
  /** The level's rating. */
  difficulty: between(0, 1),
  won: v.boolean(),
  hits: COUNT,
  seconds: AMOUNT,
  par: AMOUNT,
  /** How often the level was left unfinished, and so seen before. */
  restarts: COUNT,
  /** Played with the game-speed assist. */
  assisted: v.boolean(),
  coins: v.optional(COUNT),
  performance: v.optional(between(0, 1)),
  /** Steps beyond the shortest way, in tiles. */
  extra: v.optional(COUNT),
  predictedExtra: v.optional(AMOUNT),
  predictedSd: v.optional(AMOUNT),
  maze: v.optional(MAZE),
  /** Every move from cell to cell. Walking into a wall is not one. */
  steps: v.optional(v.pipe(v.string(), v.regex(/^[NESW]+$/, 'must hold only the moves N E S W'))),
  /** For each step, the milliseconds since the one before. */
  stepMs: v.optional(v.array(wholeBetween(0, 3_600_000))),
  /** The answer to the question that followed this round. */
  perceived: v.optional(wholeBetween(1, 10)),
  comment: v.optional(v.string()),
});

export const HEAD = v.object({
  format: FORMAT,
  study: oneOf(STUDY_IDS),
  /** A random code. It also seeds the participant's levels and their order. */
  participant: v.pipe(v.string(), v.regex(/^\S.{0,59}$/, 'must have 1 to 60 characters')),
  /** Played by a program. */
  simulated: v.boolean(),
  /** The number of rounds that this participant was to play. */
  planned: wholeBetween(1, 1000),
});

/** A round keeps all that its analysis needs, so reading it never takes a generator. */
export type StudyRound = Readonly<v.InferOutput<typeof ROUND>>;

/** One participant's way through one study. */
export type StudyRecord = Readonly<v.InferOutput<typeof HEAD> & { rounds: readonly StudyRound[] }>;

function faultOf(round: StudyRound, study: StudyId): string | undefined {
  const { conditions, topRating, needs } = VOCABULARY[study];
  if (!conditions.some((condition) => condition === round.condition)) {
    return `the condition ${round.condition}, but the ${study} study has ${conditions.join(', ')}`;
  }
  if ((round.perceived ?? 0) > topRating) {
    return `a rating of ${round.perceived}, but the ${study} study has none above ${topRating}`;
  }
  const [steps, times] = [round.steps?.length ?? 0, round.stepMs?.length ?? 0];
  if (steps !== times) return `${steps} steps, but times for ${times}`;
  const missing = needs.find((field) => round[field] === undefined);
  return missing && `no ${missing}`;
}

export const RECORD: v.GenericSchema<unknown, StudyRecord> = v.pipe(
  v.object({ ...HEAD.entries, rounds: v.array(ROUND) }),
  v.rawCheck(({ dataset, addIssue }) => {
    if (!dataset.typed || dataset.issues) return;
    const { study, planned, rounds } = dataset.value;
    if (rounds.length > planned) addIssue({ message: `has ${rounds.length} rounds, but only ${planned} were planned` });
    for (const [index, round] of rounds.entries()) {
      const fault = faultOf(round, study);
      if (fault) addIssue({ message: `has, in round ${index + 1}, ${fault}` });
    }
  }),
);

/** Every round is played, and the last question answered. */
export function isFinished({ study, planned, rounds }: StudyRecord): boolean {
  return (
    rounds.length === planned && (VOCABULARY[study].topRating === 0 || rounds[planned - 1].perceived !== undefined)
  );
}
