import type { VNode } from 'preact';
import type { Rival } from '../../app/race.ts';
import { beats } from '../../core/medals/medal.ts';
import { hundredths, secondsText } from '../../core/medals/targets.ts';
import { slowedText } from '../../core/recording/recording.ts';
import { artUrl } from '../../scenes/art.ts';
import { MedalIcon } from './medals.tsx';

export function rivalName({ own, medal, recording }: Rival): string {
  if (own) return medal ? 'Your best' : 'Your last try';
  return recording.name ?? 'Challenger';
}

function timeText({ medal, seconds, humanPace, own }: Rival): string {
  if (!humanPace && !own) return 'faster than hands can play';
  return `${medal ? '' : 'lost at '}${secondsText(seconds)}`;
}

/** The gap at the finish, in words. */
export function gapText(run: Rival, rival: Rival): string {
  if (!rival.humanPace && !rival.own) return 'That ghost’s time does not count.';
  if (!run.medal) return rival.medal ? 'The ghost finished, and you did not.' : 'Neither of you finished.';
  if (!rival.medal) return 'You finished, and the ghost did not.';
  const gap = hundredths(run.seconds) - hundredths(rival.seconds);
  const time = gap === 0 ? 'A dead heat' : `${secondsText(Math.abs(gap) / 100)} ${gap < 0 ? 'ahead' : 'behind'}`;
  if (run.medal === rival.medal) return `${time}.`;
  const better = beats(run, rival);
  return `${time}, ${better === gap < 0 ? 'and' : 'but'} with a ${better ? 'better' : 'lesser'} medal.`;
}

function Slowed({ run }: { readonly run: Rival }): VNode | null {
  const text = slowedText(run.recording);
  return text ? <small>{text}</small> : null;
}

export function RunLine({ run, name = rivalName(run) }: { readonly run: Rival; readonly name?: string }): VNode {
  return (
    <p class="run">
      <MedalIcon medal={run.medal} />
      <bdi>{name}</bdi>
      <b>
        {timeText(run)}
        <Slowed run={run} />
      </b>
    </p>
  );
}

/** Both results, and the gap between them. */
export function RaceResult({ run, rival }: { readonly run: Rival; readonly rival: Rival }): VNode {
  return (
    <section class="race" aria-label="Race">
      <RunLine run={run} name="You" />
      <RunLine run={rival} name={rival.own && rival.medal ? 'Your best before' : undefined} />
      <p class="gap">
        {gapText(run, rival)}
        {run.recording.speed !== rival.recording.speed && ' You did not play at the same speed.'}
      </p>
    </section>
  );
}

export function RivalChip({ rival }: { readonly rival: Rival }): VNode {
  const timed = rival.medal && (rival.humanPace || rival.own);
  return (
    <div class="chip rival-chip">
      <img src={artUrl('hero/rival')} alt="Racing" />
      <bdi class="chip-label">{rivalName(rival)}</bdi>
      {timed && secondsText(rival.seconds)}
      <Slowed run={rival} />
    </div>
  );
}
