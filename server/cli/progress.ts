const BAR_CELLS = 24;
const CLEAR_LINE = '\r\x1b[K';

export interface Progress {
  readonly show: (fraction: number) => void;
  readonly clear: () => void;
}

/** A bar on standard error if that is a terminal, and otherwise nothing. */
export function progressBar(label: string): Progress {
  let shown = '';
  const write = (text: string): void => {
    if (process.stderr.isTTY && text !== shown) process.stderr.write(CLEAR_LINE + text);
    shown = text;
  };
  return {
    show(fraction): void {
      const bar = '█'.repeat(Math.round(fraction * BAR_CELLS)).padEnd(BAR_CELLS, '░');
      write(`${label} ${bar} ${Math.floor(fraction * 100)} %`);
    },
    clear: () => write(''),
  };
}
