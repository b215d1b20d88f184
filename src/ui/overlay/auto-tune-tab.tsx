import type { VNode } from 'preact';
import { between, check } from '../../core/check.ts';
import { describeTuned, MOST_VARIED_FIELDS, TOLERANCE } from '../../core/design/auto-tune/auto-tune.ts';
import { gameOf } from '../../core/games/registry.ts';
import { roundTo } from '../../core/numbers.ts';
import { subjectOf } from './auto-tuner.ts';
import { Action, Entry, enteredNumber, Switch } from './controls.tsx';
import { DifficultyEntry, SkillChoice } from './question.tsx';
import { useWorkbench } from './workbench.ts';

function Answer(): VNode | null {
  const { autoTuner, designer } = useWorkbench();
  if (!autoTuner.answer.value) return null;
  const { goal, tuned } = autoTuner.answer.value;
  const current: Record<string, unknown> = designer.values.value[goal.game];
  const isInForce = Object.entries(tuned.changes).every(([field, value]) => current[field] === value);
  const moved = Object.keys(current).filter(
    (field) => !(field in tuned.changes) && JSON.stringify(current[field]) !== JSON.stringify(goal.settings[field]),
  );
  const isReached = tuned.verdict === 'reached';
  return (
    <>
      <p class={isReached ? 'overlay-why' : 'overlay-why overlay-warning'}>
        <b>{subjectOf(goal)}:</b> {describeTuned(goal, tuned)}
      </p>
      {moved.length > 0 && <p>Since then you changed {moved.join(', ')}, so the figure may no longer hold.</p>}
      {isInForce ? (
        Object.keys(tuned.changes).length > 0 && <p>This tuning is in force. Undo takes it back in one step.</p>
      ) : (
        <Action label={isReached ? 'Use this tuning' : 'Use the nearest'} run={() => autoTuner.apply()} />
      )}
    </>
  );
}

/** The designer names a share of wins and the fields that may move, and gets the smallest change that gives it. */
export function AutoTuneTab(): VNode {
  const workbench = useWorkbench();
  const { autoTuner, subject, skill, difficulty } = workbench;
  const { game, settings } = subject.value;
  const { fields: specs } = gameOf(game);
  const movable = Object.keys(specs).filter((field) => specs[field].kind !== 'file');
  const strong = workbench.strongFieldsOf(game);
  const ticked = autoTuner.fields.value[game] ?? [];
  const progress = autoTuner.progress.value;
  const goal = { ...subject.value, skill: skill.value, difficulty: difficulty.value, wins: autoTuner.wins.value };

  const ticks = (fields: readonly string[]): VNode => (
    <div class="overlay-ticks">
      {fields.map((field) => (
        <Switch
          key={field}
          title={specs[field].description}
          on={ticked.includes(field)}
          set={(on) => {
            const now = movable.filter((each) => (each === field ? on : ticked.includes(each)));
            autoTuner.fields.value = { ...autoTuner.fields.value, [game]: now };
          }}
        >
          {field} <small>{String(settings[field])}</small>
        </Switch>
      ))}
    </div>
  );
  const others = movable.filter((field) => !strong.includes(field));
  const othersTicked = others.filter((field) => ticked.includes(field)).length;

  return (
    <>
      <h3>The goal</h3>
      <div class="overlay-row overlay-wrap">
        <SkillChoice />
        wins
        <Entry
          numeric
          label="Percentage of wins"
          value={String(roundTo(100 * goal.wins, 2))}
          commit={(text) => {
            autoTuner.wins.value =
              check(between(0, 100), enteredNumber(text.replace('%', '')), 'the percentage of wins') / 100;
          }}
        />
        % at
        <DifficultyEntry />
      </div>
      <div class="overlay-row">
        {progress === undefined ? (
          <Action
            primary
            label="Find the tuning"
            disabled={ticked.length === 0}
            run={() => autoTuner.start(goal, ticked)}
          />
        ) : (
          <Action label="Cancel" run={() => autoTuner.cancel()} />
        )}
        {progress === undefined ? (
          <p class="overlay-grow">
            {ticked.length === 0
              ? `Tick from 1 to ${MOST_VARIED_FIELDS} fields below.`
              : `To within ${100 * TOLERANCE} points, checked on fresh levels.`}
          </p>
        ) : (
          <progress class="overlay-grow" aria-label="The search’s budget used" value={progress} />
        )}
      </div>
      <div role="status" class="overlay-stack">
        <Answer />
      </div>
      <h3>Fields that may move</h3>
      {ticks(strong)}
      <details key={game} open={strong.length === 0}>
        <summary>Other fields {othersTicked > 0 && <small>{othersTicked} ticked</small>}</summary>
        {ticks(others)}
      </details>
    </>
  );
}
