import type { Command } from 'commander';
import { typedNumber } from '../../core/check.ts';
import { InputError, quote } from '../../core/errors.ts';
import { SKILLS } from '../../core/games/game.ts';
import { GAME_IDS } from '../../core/games/registry.ts';
import { DIFFICULTY } from '../../core/schemas.ts';
import { numberOption, type TuningOptions, withTuningOptions, withWorldOption } from '../options.ts';

export interface DesignOptions extends TuningOptions {
  readonly skill: string;
  readonly difficulty: number;
  readonly world?: string;
  readonly out?: string;
}

/** A named skill or a number from 0 to 1, if the text is either. */
export function skillOf(text: string): number | undefined {
  const skill = Object.hasOwn(SKILLS, text) ? SKILLS[text as keyof typeof SKILLS] : typedNumber(text);
  return typeof skill === 'number' && skill >= 0 && skill <= 1 ? skill : undefined;
}

export function skillFrom({ skill }: DesignOptions): number {
  const found = skillOf(skill);
  if (found !== undefined) return found;
  throw new InputError(
    `--skill must be ${Object.keys(SKILLS).join(', ')} or a number from 0 to 1, but is ${quote(skill)}`,
  );
}

/** What `sample` and `tune` share: who plays which levels. */
export function withDesignOptions(command: Command, otherSubjects = ''): Command {
  return withTuningOptions(withWorldOption(command))
    .argument('<game>', GAME_IDS.join(', ') + otherSubjects)
    .option('--difficulty <d>', 'from 0 to 1', numberOption('--difficulty', DIFFICULTY), 0.5)
    .option('--skill <name>', `of the simulated player: ${Object.keys(SKILLS).join(', ')}, or from 0 to 1`, 'casual')
    .option('--out <file>', 'write here instead of to standard output');
}
