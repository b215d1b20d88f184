import type { WorldName } from '../stored/level.ts';
import { caves } from './caves/world.ts';
import { islands } from './islands/world.ts';
import { keep } from './keep/world.ts';
import { tower } from './tower/world.ts';
import { works } from './works/world.ts';
import type { World } from './world.ts';

export const WORLDS: Readonly<Record<WorldName, World>> = { islands, caves, tower, works, keep };
