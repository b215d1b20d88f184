import * as v from 'valibot';
import { between, check, isRecord, oneOf, wholeBetween } from '../check.ts';
import { InputError, quote } from '../errors.ts';

interface Description<Value> {
  /** The heading under which the overlay and the docs list it. */
  readonly group: string;
  readonly description: string;
  readonly default: Value;
  /** Its value in the `paper` preset, where that is not the default. */
  readonly paper?: Value;
  /** What a level or a challenge link that was stored without this field means, where that is not the default. */
  readonly released?: Value;
}

interface Range {
  readonly min: number;
  readonly max: number;
}

/** For a file that is a few numbers, which the overlay then lets a designer type. */
export interface Parts {
  /** What it starts as. */
  readonly example: object;
  readonly meanings: Readonly<Record<string, string>>;
  /** Of these, only one is given. */
  readonly either: readonly string[];
}

type Control =
  | ({ readonly kind: 'number'; readonly step: number } & Range)
  | ({ readonly kind: 'whole' } & Range)
  | { readonly kind: 'choice'; readonly options: readonly string[] }
  | { readonly kind: 'flag' }
  | { readonly kind: 'file'; readonly parts?: Parts };

/** One thing that a designer can change. The overlay, validation, `--set` and the docs all read this. */
export type Field<Value = unknown> = Description<Value> &
  Control & { readonly schema: v.GenericSchema<unknown, Value> };

export type Fields = Readonly<Record<string, Field>>;
export type Values<F extends Fields> = { readonly [Key in keyof F]: F[Key]['default'] };

export const PRESETS = ['default', 'paper'] as const;
export type Preset = (typeof PRESETS)[number];

export const field = {
  /** `step` is the overlay's slider step; any value in the range is valid. */
  number(spec: Description<number> & Range & { readonly step: number }): Field<number> {
    return { ...spec, kind: 'number', schema: between(spec.min, spec.max) };
  },
  whole(spec: Description<number> & Range): Field<number> {
    return { ...spec, kind: 'whole', schema: wholeBetween(spec.min, spec.max) };
  },
  choice<const Option extends string>(
    spec: Description<NoInfer<Option>> & { readonly options: readonly Option[] },
  ): Field<Option> {
    return { ...spec, kind: 'choice', schema: oneOf(spec.options) };
  },
  flag(spec: Description<boolean>): Field<boolean> {
    return { ...spec, kind: 'flag', schema: v.boolean() };
  },
  /** The contents of a JSON file, kept inside the tuning, or `null` for none. */
  file<Value>(spec: {
    group: string;
    description: string;
    schema: v.GenericSchema<unknown, Value>;
    parts?: Parts;
  }): Field<Value | null> {
    return { ...spec, kind: 'file', default: null, schema: v.nullable(spec.schema) };
  },
};

/** One section of a tuning with every field filled in: the preset's values under the given ones. */
export function resolveSection<F extends Fields>(
  section: string,
  fields: F,
  given: unknown = {},
  preset: Preset = 'default',
): Values<F> {
  if (!isRecord(given)) throw new InputError(`${section} must be an object of tuning fields, but is ${quote(given)}`);
  const unknown = Object.keys(given).find((key) => !Object.hasOwn(fields, key));
  if (unknown !== undefined) {
    throw new InputError(
      `${section}.${unknown} is not a tuning field; ${section} has ${Object.keys(fields).join(', ')}`,
    );
  }
  const entries = Object.entries(fields).map(([key, spec]) => {
    if (given[key] !== undefined) return [key, check(spec.schema, given[key], `${section}.${key}`)];
    return [key, preset === 'paper' ? (spec.paper ?? spec.default) : spec.default];
  });
  return Object.fromEntries(entries) as Values<F>;
}

/** The values of some of a section's fields, such as those that a level carries as its rules. */
export function partOf<F extends Fields>(tuning: NoInfer<Values<F>>, fields: F): Values<F> {
  return Object.fromEntries(Object.keys(fields).map((key) => [key, tuning[key]])) as Values<F>;
}

/** The schema of such a part. A level stored before a field was added gets that field's released meaning. */
export function schemaOf<F extends Fields>(fields: F): v.GenericSchema<unknown, Values<F>> {
  const entries = Object.fromEntries(
    Object.entries(fields).map(([key, spec]) => [key, v.optional(spec.schema, () => spec.released ?? spec.default)]),
  );
  return v.object(entries) as v.GenericSchema<unknown, Values<F>>;
}
