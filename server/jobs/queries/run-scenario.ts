import { BUNDLED_SHELF } from '../../twin/run-input.ts';
import { portableScenario } from '../planning/portable.ts';
import { shelfOf } from '../planning/shelf.ts';
import { defineQuery } from '../query.ts';

interface Question {
  readonly runId: number;
  /** Whether the scenario is for this database, and so may name an upload. */
  readonly staysHere: boolean;
}

export default defineQuery(import.meta.url, ({ runId, staysHere }: Question, store) =>
  portableScenario(runId, store.input(runId), staysHere ? shelfOf(store) : BUNDLED_SHELF),
);
