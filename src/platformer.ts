export { type Controller, type ControllerOptions, createController } from './core/difficulty/controller.ts';
export { InputError } from './core/errors.ts';
export { levelToSvg, levelToText, levelToTiled } from './core/games/platformer/export/level-to.ts';
export type { HeroSpec } from './core/games/platformer/physics/hero-spec.ts';
export type { PieceKind } from './core/games/platformer/pieces/registry.ts';
export { proveLevel } from './core/games/platformer/prove-level.ts';
export { type ReadOptions, readLevels } from './core/games/platformer/reading/read-levels.ts';
export type { AnyPlatformerLevel, Format3Level, PlatformerLevel } from './core/games/platformer/stored/level.ts';
