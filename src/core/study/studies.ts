import { dodgeStudy } from './protocols/dodge.ts';
import { lanternStudy } from './protocols/lantern.ts';
import { platformerStudy } from './protocols/platformer.ts';
import type { StudyId } from './record.ts';
import type { Study } from './study.ts';

export const STUDIES: Readonly<Record<StudyId, Study>> = {
  dodge: dodgeStudy,
  platformer: platformerStudy,
  lantern: lanternStudy,
};
