import { useSignalEffect } from '@preact/signals';
import type { VNode } from 'preact';
import { useApp } from '../app/context.ts';
import { doubtfulDownload } from '../storage/files.ts';
import { CopyLink } from './copy-link.tsx';

function Notice({ message, onDismiss, children }: { message: string; onDismiss(): void; children?: VNode }): VNode {
  return (
    <p>
      <span>{message}</span>
      {children}
      <button type="button" onClick={onDismiss}>
        OK
      </button>
    </p>
  );
}

export function Notices(): VNode {
  const { notices, screen } = useApp();
  useSignalEffect(() => {
    if (screen.value === 'playing') notices.undos.value = [];
  });
  const download = doubtfulDownload.value;
  return (
    <div class="notices" role="alert">
      {notices.messages.value.map((message) => (
        <Notice key={message} message={message} onDismiss={() => notices.dismiss(message)} />
      ))}
      {notices.undos.value.map((offer) => (
        <Notice key={offer} message={offer.message} onDismiss={() => notices.withdraw(offer)}>
          <button
            type="button"
            onClick={() => {
              notices.withdraw(offer);
              offer.undo();
            }}
          >
            Undo
          </button>
        </Notice>
      ))}
      {download && (
        <Notice
          message={`If ${download.name} does not arrive, this frame lacks “allow-downloads”.`}
          onDismiss={() => {
            doubtfulDownload.value = undefined;
          }}
        >
          {download.text === undefined ? undefined : <CopyLink link={download.text} label="Copy its text" />}
        </Notice>
      )}
    </div>
  );
}
