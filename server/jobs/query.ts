import path from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Store } from '../store/store.ts';

/** Work that is too heavy for the thread that answers requests. Both types are plain data. */
export interface Query<Question, Answer> {
  /** Its module in `queries/`, whose default export it is. */
  readonly name: string;
  /** It takes seconds, so it must not have every worker. */
  readonly isSlow: boolean;
  answer(question: Question, store: Store): Answer | Promise<Answer>;
}

/** @param moduleUrl The caller's `import.meta.url`. */
export function defineQuery<Question, Answer>(
  moduleUrl: string,
  answer: Query<Question, Answer>['answer'],
  { isSlow = false }: { readonly isSlow?: boolean } = {},
): Query<Question, Answer> {
  return { name: path.parse(fileURLToPath(moduleUrl)).name, isSlow, answer };
}
