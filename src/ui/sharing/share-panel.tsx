import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { useApp } from '../../app/context.ts';
import type { SharedLevel } from '../../core/games/platformer/sharing/pack.ts';
import { TICKS_PER_SECOND } from '../../core/games/round.ts';
import { secondsText } from '../../core/medals/targets.ts';
import { LONGEST_NAME } from '../../core/recording/recording.ts';
import { Panel } from '../panel.tsx';
import { LevelPicture } from './level-picture.tsx';
import { Exports, Send } from './send.tsx';

interface SharePanelProps {
  readonly shared: SharedLevel;
  /** Stands under the picture. */
  readonly children?: VNode;
  onClose(): void;
}

export function SharePanel({ shared, children, onClose }: SharePanelProps): VNode {
  const { save } = useApp();
  const { name } = save.settings.value;
  const pack = useMemo(() => ({ levels: [{ ...shared, name }] }), [shared, name]);
  return (
    <Panel title="Share this level" class="sharing-panel">
      <LevelPicture level={shared.level} />
      {children}
      {shared.run ? (
        <label class="sharing-name">
          Friends race your {secondsText(shared.run.length / TICKS_PER_SECOND)} run, signed
          <input
            aria-label="Your name"
            placeholder="Your name"
            maxLength={LONGEST_NAME}
            value={name ?? ''}
            onInput={({ currentTarget }) => save.changeSettings({ name: currentTarget.value || undefined })}
          />
        </label>
      ) : (
        <p>Win it from the start, and friends can race your ghost.</p>
      )}
      <Send pack={pack} />
      <Exports shared={shared} />
      <div class="buttons">
        <button type="button" data-first data-back onClick={onClose}>
          Done
        </button>
      </div>
    </Panel>
  );
}
