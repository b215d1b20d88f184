import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';

interface CopyLinkProps {
  readonly link: string;
  readonly label?: string;
  /** On a touch screen the link goes to the system's share sheet, with these words. */
  readonly message?: string;
}

/** Says whether the share sheet came up. Closing it without choosing is no failure. */
async function share(url: string, text?: string): Promise<boolean> {
  if (!text || !navigator.share || !matchMedia('(pointer: coarse)').matches) return false;
  // Given both `text` and `url`, some apps on iOS take the text alone.
  return navigator.share({ text: `${text}\n${url}` }).then(
    () => true,
    (error: Error) => error.name === 'AbortError',
  );
}

/** Where the clipboard is denied, as in many iframes, it shows the link to be copied by hand. */
export function CopyLink({ link, label = 'Copy link', message }: CopyLinkProps): VNode {
  const copied = useSignal('');
  const denied = useSignal(false);

  async function copy(): Promise<void> {
    if (await share(link, message)) return;
    try {
      await navigator.clipboard.writeText(link);
      copied.value = link;
    } catch {
      denied.value = true;
    }
  }

  return (
    <>
      <button type="button" aria-live="polite" onClick={copy}>
        {copied.value === link ? 'Copied' : label}
      </button>
      {denied.value && (
        <textarea
          rows={1}
          class="link"
          readOnly
          value={link}
          aria-label="Link"
          onFocus={({ currentTarget }) => currentTarget.select()}
        />
      )}
    </>
  );
}
