const BAR_WIDTH = 30;

/**
 * Gives a function to call after each of `total` steps. It draws on standard error: in place on a terminal,
 * and in a log as a line for every tenth.
 */
export function progressBar(total: number, unit: string): () => void {
  const { isTTY } = process.stderr;
  const stages = isTTY ? 100 : 10;
  let done = 0;
  let shown = -1;
  return () => {
    done++;
    const stage = Math.floor((stages * done) / total);
    if (stage === shown) return;
    shown = stage;
    const bar = '#'.repeat(Math.round((BAR_WIDTH * done) / total)).padEnd(BAR_WIDTH, '-');
    const line = `[${bar}] ${String(Math.floor((100 * done) / total)).padStart(3)}%  ${done} of ${total} ${unit}`;
    process.stderr.write(isTTY ? `\r${line}${done === total ? '\n' : ''}` : `${line}\n`);
  };
}
