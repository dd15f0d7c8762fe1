import { batch, signal } from '@preact/signals';
import { useEffect, useMemo } from 'preact/hooks';
import { messageOf } from '../../server/common/errors.ts';
import { callApi } from './api.ts';

/**
 * The answer at a URL that keeps changing. It has one request under way at most, so a fast clock
 * skips URLs and never queues them, and it keeps the last answer until the next has come.
 */
export class Remote<Answer> {
  readonly answer = signal<Answer | null>(null);
  readonly error = signal<string | null>(null);
  readonly isLoading = signal(false);

  #url: string | null = null;
  #request: AbortController | null = null;

  /** For a newer answer about the same thing. For another thing, `clear` it first. */
  ask(url: string): void {
    if (url === this.#url) return;
    this.#url = url;
    if (!this.#request) void this.#fetch(url);
  }

  askAgain(): void {
    if (this.#url !== null && !this.#request) void this.#fetch(this.#url);
  }

  clear(): void {
    this.#request?.abort();
    this.#request = null;
    this.#url = null;
    this.#show(null, null);
  }

  async #fetch(url: string): Promise<void> {
    const request = new AbortController();
    this.#request = request;
    this.isLoading.value = true;

    const [answer, error] = await callApi<Answer>(url, { signal: request.signal }).then(
      (value) => [value, null] as const,
      (cause: unknown) => [null, messageOf(cause)] as const,
    );
    if (request.signal.aborted) return;

    this.#request = null;
    this.#show(answer, error);
    if (this.#url !== url) this.askAgain();
  }

  #show(answer: Answer | null, error: string | null): void {
    batch(() => {
      this.answer.value = answer;
      this.error.value = error;
      this.isLoading.value = false;
    });
  }
}

/**
 * @param url Null asks for nothing.
 * @param subject The last answer stays on show only while this is the same.
 */
export function useRemote<Answer>(url: string | null, subject: unknown = url): Remote<Answer> {
  const remote = useMemo(() => new Remote<Answer>(), [subject]);
  useEffect(() => () => remote.clear(), [remote]);
  useEffect(() => (url === null ? remote.clear() : remote.ask(url)), [remote, url]);
  return remote;
}
