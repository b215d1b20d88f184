import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useApp } from '../../app/context.ts';
import type { StudyRecord } from '../../core/study/record.ts';
import { counted } from '../../core/wording.ts';
import { Page } from '../panel.tsx';
import { ExportButtons } from './export-buttons.tsx';
import { belongsTo, type OpenStudy } from './open-study.ts';

interface DataProps {
  readonly opened: OpenStudy;
  readonly record?: StudyRecord;
  onBack(): void;
  onWithdraw(record: StudyRecord): void;
}

function Erase({ label, warning, onErase }: { label: string; warning: string; onErase(): void }): VNode {
  const asking = useSignal(false);
  return (
    <>
      <div class="buttons">
        <button type="button" aria-expanded={asking.value} onClick={() => (asking.value = !asking.value)}>
          {label}
        </button>
      </div>
      {asking.value && (
        <div class="caution" role="alert">
          <p>{warning}</p>
          <button type="button" class="danger" onClick={onErase}>
            Yes, erase
          </button>
        </div>
      )}
    </>
  );
}

function Device({ opened, record, onBack }: DataProps): VNode {
  const { notices } = useApp();
  const { store } = opened;
  const records = store.records.value;
  const thenBack = (act: () => void) => (): void => {
    act();
    onBack();
  };
  function eraseEveryone(): void {
    store.erase(records);
    notices.offerUndo(`Erased the rounds and answers of ${counted(records.length, 'participant')}.`, () =>
      store.restore(records),
    );
  }
  return (
    <section class="sheet">
      <h2>On this device</h2>
      <p class="note">For whoever runs the study. Starting the next participant keeps everyone’s data.</p>
      <ul class="participants">
        {records.map((other) => (
          <li key={other.participant}>
            <b>{other.participant}</b>
            <span class="note">
              {other.rounds.length} of {other.planned} played
            </span>
            {other !== record && belongsTo(opened, other) && (
              <button
                type="button"
                aria-label={`Open ${other.participant}`}
                onClick={thenBack(() => store.handOver(other))}
              >
                Open
              </button>
            )}
          </li>
        ))}
      </ul>
      <ExportButtons records={records} all />
      <div class="buttons">
        <button type="button" onClick={thenBack(store.handOver)}>
          Next participant
        </button>
      </div>
      <Erase
        label="Erase everyone"
        warning="This erases the rounds and answers of every participant in the list. Export them first."
        onErase={thenBack(eraseEveryone)}
      />
    </section>
  );
}

export function StudyData(props: DataProps): VNode {
  const app = useApp();
  const { record, onBack, onWithdraw } = props;
  return (
    <Page title="Study data" class="study-data" onBack={onBack}>
      <div class="sheets">
        {record && (
          <section class="sheet">
            <h2>Yours</h2>
            <p>
              Your code is <b>{record.participant}</b>. You can export your results at any point.
            </p>
            <ExportButtons records={[record]} />
            <h2>Stopping</h2>
            <p>If you leave, the same link brings you back to this place.</p>
            <div class="buttons">
              <button type="button" onClick={() => app.open('title')}>
                Leave for now
              </button>
            </div>
            <Erase
              label="Withdraw and erase"
              warning="This ends your part in the study, and erases your results for good."
              onErase={() => onWithdraw(record)}
            />
          </section>
        )}
        <Device {...props} />
      </div>
    </Page>
  );
}
