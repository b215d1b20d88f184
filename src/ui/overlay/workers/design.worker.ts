import { expose } from 'comlink';
import { heatMapOf } from '../../../core/design/heat.ts';
import { type ChosenProof, proveFile } from '../../../core/design/prove.ts';
import { runTrial } from '../../../core/design/trial.ts';
import { parseLegend } from '../../../core/games/platformer/reading/legend.ts';
import type { Tuning } from '../../../core/tuning/tuning.ts';

const TASKS = {
  runTrial,
  heatMapOf,
  proveFile: (
    text: string,
    tuning: Tuning,
    files: Record<string, ArrayBuffer>,
    legend: string,
    index: number,
  ): ChosenProof => proveFile(text, () => tuning, { files, legend: parseLegend(legend) }, index),
};

export type DesignTasks = typeof TASKS;

expose(TASKS);
