const BAR_CELLS = 24;
const CLEAR_LINE = '\r\x1b[K';

export interface Progress {
  show(fraction: number): void;
  clear(): void;
}

/** A bar on standard error if that is a terminal, and otherwise nothing. */
export function progressBar(label: string): Progress {
  const write = (text: string): void => {
    if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE + text);
  };
  return {
    show(fraction): void {
      const bar = '█'.repeat(Math.round(fraction * BAR_CELLS)).padEnd(BAR_CELLS, '░');
      write(`${label} ${bar} ${Math.floor(fraction * 100)} %`);
    },
    clear: () => write(''),
  };
}
