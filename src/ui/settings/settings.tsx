import type { VNode } from 'preact';
import { useApp } from '../../app/context.ts';
import { LONGEST_NAME } from '../../core/recording/recording.ts';
import { percent } from '../../core/wording.ts';
import { SLOWEST_SPEED, type Settings as Stored } from '../../storage/save-format.ts';
import { FullscreenButton } from '../fullscreen.tsx';
import { OpenRecording } from '../open-recording.tsx';
import { Page } from '../panel.tsx';
import { Keys } from './keys.tsx';
import { PadButtons } from './pad-buttons.tsx';
import { SaveControls } from './save-controls.tsx';

type NameOf<Value> = { [Name in keyof Stored]-?: Stored[Name] extends Value ? Name : never }[keyof Stored];

function Slider({ name, label, min = 0 }: { name: NameOf<number>; label: string; min?: number }): VNode {
  const { save } = useApp();
  const value = save.settings.value[name];
  return (
    <label class="setting">
      <span>{label}</span>
      <input
        type="range"
        min={min}
        max={1}
        step={0.05}
        value={value}
        aria-valuetext={percent(value)}
        onInput={({ currentTarget }) => save.changeSettings({ [name]: currentTarget.valueAsNumber })}
      />
      <b aria-hidden="true">{percent(value)}</b>
    </label>
  );
}

function Switch({ name, label }: { name: NameOf<boolean>; label: string }): VNode {
  const { save } = useApp();
  return (
    <label class="setting">
      <span>{label}</span>
      <input
        type="checkbox"
        checked={save.settings.value[name]}
        onChange={({ currentTarget }) => save.changeSettings({ [name]: currentTarget.checked })}
      />
    </label>
  );
}

export function Settings(): VNode {
  const app = useApp();
  const { save, debug } = app;
  const back = (): void => (app.round.value ? app.move('pause') : app.open('title'));
  function toggleOverlay(): void {
    debug.open.value = !debug.open.value;
  }
  return (
    <Page title="Settings" onBack={back}>
      <div class="sheets">
        <section class="sheet" aria-label="Play">
          <h2>Difficulty</h2>
          <Switch name="adaptive" label="Adapt to how I play" />
          {!save.settings.value.adaptive && <Slider name="difficulty" label="Difficulty" />}
          <Slider name="speed" label="Game speed" min={SLOWEST_SPEED} />
          <p class="note">Rounds at a set difficulty or a lower speed leave your curve as it is.</p>
          <h2>Sound</h2>
          <Slider name="effectsVolume" label="Effects" />
          <Slider name="musicVolume" label="Music" />
          <Switch name="muted" label="Mute" />
          <h2>Display</h2>
          <label class="setting">
            <span>Motion</span>
            <select
              value={save.settings.value.motion}
              onChange={({ currentTarget }) => save.changeSettings({ motion: currentTarget.value as Stored['motion'] })}
            >
              <option value="system">As the system says</option>
              <option value="reduced">Reduced</option>
              <option value="full">Full</option>
            </select>
          </label>
          <div class="buttons">
            <FullscreenButton />
            {app.home.value !== 'study' && (
              <button type="button" aria-pressed={debug.open.value} onClick={toggleOverlay}>
                Designer’s overlay
              </button>
            )}
          </div>
        </section>
        <section class="sheet" aria-label="Controls">
          <Keys />
          <h2>Gamepad</h2>
          <PadButtons />
        </section>
        <section class="sheet" aria-label="Your save">
          <h2>Challenges</h2>
          <label class="setting">
            <span>Your name</span>
            <input
              type="text"
              size={12}
              maxLength={LONGEST_NAME}
              value={save.settings.value.name ?? ''}
              onInput={({ currentTarget }) => save.changeSettings({ name: currentTarget.value })}
            />
          </label>
          <p class="note">Optional. It goes into your challenge links and recordings.</p>
          {app.home.value !== 'study' && (
            <div class="buttons">
              <OpenRecording />
            </div>
          )}
          <SaveControls />
        </section>
      </div>
    </Page>
  );
}
