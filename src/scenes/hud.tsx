import type { ComponentChildren, VNode } from 'preact';
import { useApp } from '../app/context.ts';
import { secondsText } from '../core/medals/targets.ts';
import { roundTo } from '../core/numbers.ts';
import { artUrl } from './art.ts';

interface ChipProps {
  /** What it is, for screen readers. */
  readonly label: string;
  /** A picture from `art/`. */
  readonly icon?: string;
  readonly urgent?: boolean;
  readonly children: ComponentChildren;
}

/** One item of a HUD. */
export function Chip({ label, icon, urgent, children }: ChipProps): VNode {
  return (
    <div class={urgent ? 'chip urgent' : 'chip'}>
      {icon ? <img src={artUrl(icon)} alt={label} /> : <span class="chip-label">{label}</span>}
      {children}
    </div>
  );
}

export function Hearts({ left, of }: { readonly left: number; readonly of: number }): VNode {
  return (
    <div class="chip hearts" role="img" aria-label={`${left} of ${of} lives`}>
      {Array.from({ length: of }, (_, heart) => (
        <img key={heart} src={artUrl(heart < left ? 'icons/heart' : 'icons/heart-lost')} alt="" />
      ))}
    </div>
  );
}

/** A study's participants must not know how hard their level is. */
export function LevelNumber({ number }: { readonly number: number }): VNode | null {
  return useApp().round.value?.blind ? null : <Chip label="Level">{number}</Chip>;
}

export function clockText(seconds: number): string {
  const whole = Math.max(0, Math.floor(seconds));
  return `${Math.floor(whole / 60)}:${String(whole % 60).padStart(2, '0')}`;
}

export function Countdown({ secondsLeft, urgentBelow = 15 }: { secondsLeft: number; urgentBelow?: number }): VNode {
  return (
    <Chip label="Time left" icon="icons/clock" urgent={secondsLeft <= urgentBelow}>
      <span class="clock">{clockText(Math.ceil(secondsLeft))}</span>
    </Chip>
  );
}

/** One part of a round's score, on the result screen. */
export function Stat({ label, value, note }: { label: string; value: string | number; note?: string }): VNode {
  return (
    <div class="stat">
      <dt>{label}</dt>
      <dd>
        {value}
        {note && <small>{note}</small>}
      </dd>
    </div>
  );
}

/** `points` is what the time earned, in a game that scores it. */
export function TimeStat({ seconds, par, points }: { seconds: number; par: number; points?: string }): VNode {
  const note = [points, `par\u00a0${roundTo(par, 1)}\u00a0s`].filter(Boolean).join(', ');
  return <Stat label="Time" value={secondsText(seconds).replace(' ', '\u00a0')} note={note} />;
}
