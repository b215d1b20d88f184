import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { LONGEST_COMMENT } from '../../core/study/record.ts';
import type { Question } from '../../core/study/study.ts';
import { Frame, type FrameProps } from './frame.tsx';

interface AskingProps extends FrameProps {
  readonly question: Question;
  onAnswer(rating: number, comment: string): void;
}

/** No rating is chosen or focused at first: a default would sway the answer, and a key still held would give one. */
export function Asking({ question, onAnswer, ...frame }: AskingProps): VNode {
  const rating = useSignal<number | undefined>(undefined);
  const comment = useSignal('');

  function submit(event: Event): void {
    event.preventDefault();
    if (rating.value !== undefined) onAnswer(rating.value, comment.value);
  }

  return (
    <Frame {...frame} title="How was it?">
      <form onSubmit={submit}>
        <fieldset>
          <legend data-first tabIndex={-1}>
            {question.text}
          </legend>
          <div class="scale">
            {question.scale.map((name, index) => (
              <label key={index}>
                <input type="radio" name="rating" value={index + 1} onChange={() => (rating.value = index + 1)} />
                <b>{index + 1}</b> <small>{name}</small>
              </label>
            ))}
          </div>
        </fieldset>
        {question.comment && (
          <label class="comment">
            {question.comment} <span class="note">Optional. Please leave out anything that says who you are.</span>
            <textarea
              rows={3}
              maxLength={LONGEST_COMMENT}
              onInput={({ currentTarget }) => (comment.value = currentTarget.value)}
            />
          </label>
        )}
        <div class="buttons">
          <button type="submit" class="primary" disabled={rating.value === undefined}>
            Continue
          </button>
        </div>
      </form>
    </Frame>
  );
}
