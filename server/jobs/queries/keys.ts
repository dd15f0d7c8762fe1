import { type KeyFilter, keysAt } from '../../twin/moment/keys.ts';
import { type Moment, pastOf } from '../moments.ts';
import { defineQuery } from '../query.ts';

interface Question extends Moment, KeyFilter {
  readonly limit: number;
}

export default defineQuery(import.meta.url, (question: Question, store) => {
  const { runId, timeMs, limit } = question;
  const keys = keysAt(pastOf(store, runId), timeMs, question);
  return { keys: keys.slice(0, limit), hasMore: keys.length > limit };
});
