import { probe } from '../../twin/moment/probe.ts';
import { backdropOf, type Moment } from '../moments.ts';
import { defineQuery } from '../query.ts';

interface Question extends Moment {
  readonly origin: string;
  readonly key: string;
}

export default defineQuery(import.meta.url, ({ runId, timeMs, origin, key }: Question, store) =>
  probe(backdropOf(store, runId), timeMs, origin, key),
);
