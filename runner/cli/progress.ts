const WIDTH = 24;
const REDRAW_MS = 80;
const CLEAR_LINE = '\r\x1b[K';

/** A bar on a terminal, and nothing anywhere else. */
export function createProgress(isWanted: boolean) {
  const isShown = isWanted && process.stderr.isTTY && process.env.TERM !== 'dumb';
  let drawnAt = 0;
  return {
    update(done: number, total: number): void {
      if (!isShown || Date.now() - drawnAt < REDRAW_MS) return;
      drawnAt = Date.now();
      const bar = '█'.repeat(Math.round((WIDTH * done) / total)).padEnd(WIDTH, '░');
      process.stderr.write(`${CLEAR_LINE}${bar} ${done}/${total}`);
    },
    clear(): void {
      if (drawnAt) process.stderr.write(CLEAR_LINE);
    },
  };
}
