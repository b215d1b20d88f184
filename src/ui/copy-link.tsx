import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';

/** Where the clipboard is denied, as in many iframes, it shows the link to be copied by hand. */
export function CopyLink({ link, label = 'Copy link' }: { readonly link: string; readonly label?: string }): VNode {
  const copied = useSignal('');
  const denied = useSignal(false);

  async function copy(): Promise<void> {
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
        <input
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
