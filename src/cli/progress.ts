const BAR_WIDTH = 30;
const SLOW_MS = 2000;

/**
 * Gives a function to call after each of `total` steps. It draws on standard error: in place on a terminal,
 * and in a log as a line for every tenth. Work that is mostly over at once shows it only `when slow`.
 */
export function progressBar(total: number, unit: string, shows: 'always' | 'when slow' = 'always'): () => void {
  const { isTTY } = process.stderr;
  const stages = isTTY ? 100 : 10;
  const showsFrom = shows === 'always' ? 0 : performance.now() + SLOW_MS;
  let done = 0;
  let shown = -1;
  return () => {
    done++;
    const stage = Math.floor((stages * done) / total);
    const isOverUnseen = shows === 'when slow' && shown < 0 && done === total;
    if (stage === shown || isOverUnseen || performance.now() < showsFrom) return;
    shown = stage;
    const bar = '#'.repeat(Math.round((BAR_WIDTH * done) / total)).padEnd(BAR_WIDTH, '-');
    const line = `[${bar}] ${String(Math.floor((100 * done) / total)).padStart(3)}%  ${done} of ${total} ${unit}`;
    process.stderr.write(isTTY ? `\r${line}${done === total ? '\n' : ''}` : `${line}\n`);
  };
}
