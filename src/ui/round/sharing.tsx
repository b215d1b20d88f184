import type { VNode } from 'preact';
import type { ActiveRound } from '../../app/active-round.ts';
import { useApp } from '../../app/context.ts';
import { type Recording, slowedText } from '../../core/recording/recording.ts';
import { nameOf } from '../../scenes/cards.ts';
import { download } from '../../storage/files.ts';
import { CopyLink } from '../copy-link.tsx';

const LONGEST_SEED_IN_NAME = 40;

function saveRecording(recording: Recording): void {
  const { game, seed } = recording.level;
  const plainSeed = seed.replace(/[^\w-]+/g, '_').slice(0, LONGEST_SEED_IN_NAME);
  download(`flowpath-${game}-${plainSeed}.recording.json`, `${JSON.stringify(recording)}\n`);
}

/** The ways to pass a finished round on: as a challenge, as a file, or as its level alone. */
export function Sharing({ round }: { readonly round: ActiveRound }): VNode | null {
  const { address } = useApp();
  const { level, recipe, rival, session, end, policy } = round;
  const shared = policy.kind === 'study' ? undefined : policy.shared;
  if (!end) return null;
  const challenged = rival && !rival.own;
  return (
    <div class="buttons sharing">
      {end.challenge && (
        <CopyLink
          link={end.challenge}
          label={challenged ? 'Send a challenge back' : 'Challenge a friend'}
          message={`Can you beat my run of ${shared?.title ? `“${shared.title}”` : nameOf(level.game)}${slowedText(end.run.recording)}?`}
        />
      )}
      {!session.autoplay && (
        <button type="button" onClick={() => saveRecording(end.run.recording)}>
          Save recording
        </button>
      )}
      {recipe && <CopyLink link={address.linkToLevel(recipe)} />}
      {shared && (
        <button type="button" onClick={shared.remix}>
          Remix
        </button>
      )}
      {(recipe || shared) && !session.autoplay && !end.challenge && (
        <p class="note">This run is too long for a link. Save the recording, and send the file.</p>
      )}
    </div>
  );
}
