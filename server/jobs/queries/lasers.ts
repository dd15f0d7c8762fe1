import { backdropOf, type Moment } from '../moments.ts';
import { defineQuery } from '../query.ts';

interface Question extends Moment {
  readonly satelliteId: number | null;
}

export default defineQuery(import.meta.url, ({ runId, timeMs, satelliteId }: Question, store) =>
  backdropOf(store, runId).network.lasersAt(timeMs, satelliteId),
);
