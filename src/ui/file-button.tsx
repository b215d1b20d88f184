import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';

interface FileButtonProps {
  readonly label: string;
  readonly multiple?: boolean;
  onFile(file: File, ...more: File[]): void;
}

/** A button that asks for a file. Files are told by their content, so it takes any. */
export function FileButton({ label, multiple, onFile }: FileButtonProps): VNode {
  const input = useRef<HTMLInputElement>(null);
  function choose({ currentTarget }: { currentTarget: HTMLInputElement }): void {
    const [file, ...more] = currentTarget.files ?? [];
    if (file) onFile(file, ...more);
    // Otherwise choosing the same file again would be no change.
    currentTarget.value = '';
  }
  return (
    <>
      <button type="button" onClick={() => input.current?.click()}>
        {label}
      </button>
      <input ref={input} type="file" hidden multiple={multiple} aria-label={label} onChange={choose} />
    </>
  );
}
