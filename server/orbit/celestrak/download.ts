// One request to CelesTrak, never repeated or redirected.
import { InputError, messageOf } from '../../common/errors.ts';
import { VERSION } from '../../common/version.ts';
import { parseCatalogue } from '../catalogue.ts';

const TIMEOUT_MS = 120_000;
const LONGEST_QUOTE = 200;

/** With these no request has left this machine or reached a server, so none counts against us. */
const OFFLINE_CODES = [
  'ENOTFOUND',
  'EAI_AGAIN',
  'ECONNREFUSED',
  'ENETUNREACH',
  'ENETDOWN',
  'EHOSTUNREACH',
  'UND_ERR_CONNECT_TIMEOUT',
];

export type Download =
  | { readonly kind: 'data'; readonly text: string }
  | { readonly kind: 'offline' | 'refused'; readonly failure: string };

export async function download(url: string): Promise<Download> {
  try {
    const response = await fetch(url, {
      redirect: 'manual',
      headers: { 'user-agent': `skychord/${VERSION}` },
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    const text = await response.text();
    // Errors come as plain text, and some of them with status 200.
    if (response.status === 200 && holdsElements(text)) return { kind: 'data', text };

    const quote = text.replace(/\s+/g, ' ').trim().slice(0, LONGEST_QUOTE);
    return { kind: 'refused', failure: `CelesTrak answered ${response.status} "${quote}"` };
  } catch (error) {
    return failureOf(error instanceof Error && error.cause ? error.cause : error, url);
  }
}

function holdsElements(text: string): boolean {
  try {
    // Whoever reads the saved copy gets its warnings.
    return parseCatalogue(text, 'the answer', { warn: () => {} }).elementSets.length > 0;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

function failureOf(cause: unknown, url: string): Download {
  const code = cause instanceof Error && 'code' in cause ? String(cause.code) : '';
  if (OFFLINE_CODES.includes(code)) {
    return { kind: 'offline', failure: `offline: cannot reach ${new URL(url).host} (${code})` };
  }
  return { kind: 'refused', failure: `the download broke off (${messageOf(cause)})` };
}
