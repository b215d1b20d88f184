import { field, type Values } from '../tuning/fields.ts';

export const CONTROLLER_FIELDS = {
  policy: field.choice({
    group: 'Policy',
    description: 'How the next difficulty follows from the rounds so far.',
    options: ['fixed', 'win-lose', 'timed', 'lives'],
    default: 'lives',
  }),
};

export type ControllerTuning = Values<typeof CONTROLLER_FIELDS>;
