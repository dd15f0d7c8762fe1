import { tablesAt } from '../../twin/moment/node-tables.ts';
import { type Moment, pastOf } from '../moments.ts';
import { defineQuery } from '../query.ts';

interface Question extends Moment {
  readonly address: string;
}

export default defineQuery(import.meta.url, ({ runId, timeMs, address }: Question, store) =>
  tablesAt(pastOf(store, runId), address, timeMs),
);
