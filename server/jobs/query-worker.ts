// The entry point of a thread that answers queries. It outlives each, so they can keep caches.
import { InputError } from '../common/errors.ts';
import { Store } from '../store/store.ts';
import { transferable } from './failure.ts';
import type { Query } from './query.ts';

export interface QueryTask {
  readonly databaseFile: string;
  readonly name: string;
  readonly question: unknown;
}

/** An error loses its class between threads, so an InputError comes back as its message. */
export type QueryResult<Answer> = { readonly answer: Answer } | { readonly refusal: string };

let store: Store | null = null;

export default async function work(task: QueryTask): Promise<QueryResult<unknown>> {
  const query: Query<unknown, unknown> = (await import(`./queries/${task.name}.js`)).default;
  try {
    store ??= new Store(task.databaseFile, { create: false });
    store.forgetDeleted();
    return { answer: await query.answer(task.question, store) };
  } catch (error) {
    if (error instanceof InputError) return { refusal: error.message };
    throw transferable(error);
  }
}
