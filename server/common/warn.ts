/** Hears of what a reader had to assume. */
export type Warn = (message: string) => void;

/** For callers that give no listener: an assumption is never made in silence. */
export function warnOnConsole(message: string): void {
  console.warn(`warning: ${message.replace(/\p{Cc}/gu, '\uFFFD')}`);
}
