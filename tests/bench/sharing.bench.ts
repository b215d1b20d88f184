// The length of level links. The argument is the number of levels a world, and SEEDS names other seeds.
import { median } from 'simple-statistics';
import { LONGEST_LINK } from '../../src/core/challenge/challenge.ts';
import { SKILLS } from '../../src/core/games/game.ts';
import { platformer } from '../../src/core/games/platformer/game.ts';
import { draftOf } from '../../src/core/games/platformer/maker/draft.ts';
import { packLink } from '../../src/core/games/platformer/sharing/code.ts';
import { Random } from '../../src/core/random.ts';
import { generateLevel } from '../../src/platformer.ts';
import { figure } from './measure.ts';

const LEVELS = Number(process.argv[2] ?? 20);
const SEEDS = process.env.SEEDS ?? 'link';

const lengthOf = (level, run) =>
  packLink('https://example.org/flowpath/', { levels: [{ level, run, name: 'A friend' }] }).length;

for (const world of platformer.worlds) {
  const [drafts, challenges] = [[], []];
  for (let at = 0; at < LEVELS; at++) {
    const level = generateLevel({ seed: `${SEEDS}${at}`, difficulty: (at + 0.5) / LEVELS, world });
    let run = '';
    platformer.simulate(level, SKILLS.skilled, new Random(level.seed), (_, input) => {
      run += input;
    });
    drafts.push(lengthOf({ ...draftOf(level), title: 'A title of the usual length' }, run));
    challenges.push(lengthOf(level, run));
  }
  const fitting = (lengths) => `${lengths.filter((length) => length <= LONGEST_LINK).length} of ${LEVELS} fit`;
  const about = (lengths) => `median (longest ${Math.max(...lengths)}, ${fitting(lengths)})`;
  figure(`${world}: a draft, ${about(drafts)}`, median(drafts), { atMost: LONGEST_LINK });
  figure(`${world}: a challenge, ${about(challenges)}`, median(challenges));
}
