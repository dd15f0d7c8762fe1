// The page's calls to the HTTP API.
const API_ROOT = '/api/v1';
const UNREACHABLE = 'The server cannot be reached.';

type Parameters = Readonly<Record<string, string | number | null | undefined>>;

/** Leaves out the parameters that are null, undefined or empty. */
export function apiUrl(path: string, parameters: Parameters = {}): string {
  const query = new URLSearchParams();
  for (const [name, value] of Object.entries(parameters)) {
    if (value !== null && value !== undefined && value !== '') query.set(name, String(value));
  }
  return `${API_ROOT}${path}${query.size > 0 ? `?${query}` : ''}`;
}

/** Rejects with an error whose message is fit to show. */
export async function callApi<Answer>(url: string, init: RequestInit = {}): Promise<Answer> {
  const response = await fetch(url, init).catch((error: unknown) => {
    throw init.signal?.aborted ? error : new Error(UNREACHABLE);
  });
  if (response.ok) return response.json();

  const problem: { detail?: string } = await response.json().catch(() => ({}));
  throw new Error(problem.detail ?? `The server answered with status ${response.status}.`);
}

export function postJson<Answer>(url: string, body: unknown): Promise<Answer> {
  const headers = { 'Content-Type': 'application/json' };
  return callApi(url, { method: 'POST', headers, body: JSON.stringify(body) });
}
