import type { VNode } from 'preact';
import { SHAPE_NAMES, type Shape } from '../../core/maze/shapes/shapes.ts';
import { percent } from '../../core/wording.ts';

interface Range {
  readonly min: number;
  readonly max: number;
  readonly step?: number;
  readonly show?: (value: number) => string;
}

export const SHARE = { min: 0, max: 1, step: 0.05, show: percent } satisfies Range;

interface FieldProps<Value> {
  readonly label: string;
  readonly value: Value;
  onChange(value: Value): void;
}

export function Slider({ label, value, onChange, show = String, ...limits }: FieldProps<number> & Range): VNode {
  return (
    <label class="workshop-field">
      <span>{label}</span>
      <input
        type="range"
        {...limits}
        value={value}
        aria-valuetext={show(value)}
        onInput={({ currentTarget }) => onChange(currentTarget.valueAsNumber)}
      />
      <b aria-hidden="true">{show(value)}</b>
    </label>
  );
}

export function TextField({
  label,
  value,
  longest,
  onChange,
}: FieldProps<string> & { readonly longest: number }): VNode {
  return (
    <label class="workshop-field">
      <span>{label}</span>
      <input
        type="text"
        value={value}
        maxLength={longest}
        autocapitalize="off"
        spellcheck={false}
        onInput={({ currentTarget }) => onChange(currentTarget.value)}
      />
    </label>
  );
}

const SHAPE_ICONS: Readonly<Record<Shape, { label: string; path: string }>> = {
  square: { label: 'Square', path: 'M10 3h11v18H3V3M9 21v-6h6V9H9' },
  hex: { label: 'Hex', path: 'M12 2l8.7 5v10L12 22l-8.7-5V7M12 7.5l4 2.25v4.5L12 16.5l-4-2.25' },
  triangle: { label: 'Triangle', path: 'M9.5 7.5 12 3l10 18H2l4.5-8M9 16.5h6l-3-5.4' },
  circle: { label: 'Circle', path: 'M15 3.5a9 9 0 1 1-6 0M10 15.7a4.2 4.2 0 1 1 4 0' },
};

interface ShapesProps {
  readonly label: string;
  readonly chosen: readonly Shape[];
  onPress(shape: Shape): void;
}

export function ShapeButtons({ label, chosen, onPress }: ShapesProps): VNode {
  return (
    <fieldset class="workshop-shapes" aria-label={label}>
      {SHAPE_NAMES.map((shape) => (
        <button type="button" key={shape} aria-pressed={chosen.includes(shape)} onClick={() => onPress(shape)}>
          <svg viewBox="0 0 24 24" aria-hidden="true">
            <path d={SHAPE_ICONS[shape].path} />
          </svg>
          {SHAPE_ICONS[shape].label}
        </button>
      ))}
    </fieldset>
  );
}
