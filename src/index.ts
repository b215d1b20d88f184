export { type Controller, type ControllerOptions, createController } from './core/difficulty/controller.ts';
export type { Report } from './core/difficulty/report.ts';
export { InputError } from './core/errors.ts';
export type { Level } from './core/level.ts';
export { type GenerateOptions, generate, startRound } from './core/levels.ts';
export type { GameId } from './core/registry.ts';
export type { Round, View } from './core/round.ts';
export type { PartialTuning } from './core/tuning/tuning.ts';
