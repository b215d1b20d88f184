import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';

/** A button that asks for a file. Files are told by their content, so it takes any. */
export function FileButton({ label, onFile }: { readonly label: string; onFile(file: File): void }): VNode {
  const input = useRef<HTMLInputElement>(null);
  function choose({ currentTarget }: { currentTarget: HTMLInputElement }): void {
    const file = currentTarget.files?.[0];
    if (file) onFile(file);
    // Otherwise choosing the same file again would be no change.
    currentTarget.value = '';
  }
  return (
    <>
      <button type="button" onClick={() => input.current?.click()}>
        {label}
      </button>
      <input ref={input} type="file" hidden aria-label={label} onChange={choose} />
    </>
  );
}
