// Signing in to a server that has a token. The page keeps nothing: the server sets a cookie.
import { apiUrl, callApi } from './api.ts';

const UNAUTHORIZED = 401;
const FITS_A_HEADER = /^[!-~]+$/;

/** False also when the server cannot be reached, which the page has its own words for. */
export async function needsSignIn(): Promise<boolean> {
  const response = await fetch(apiUrl('/health')).catch(() => null);
  await response?.text().catch(() => null);
  return response?.status === UNAUTHORIZED;
}

/** Rejects with an error whose message is fit to show. */
export async function signIn(token: string): Promise<void> {
  if (!FITS_A_HEADER.test(token)) throw new Error('a token has no spaces or accents');
  const headers = { Authorization: `Bearer ${token}` };
  await callApi(apiUrl('/session'), { method: 'POST', headers });
}
