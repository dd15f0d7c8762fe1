import type { TimeSpan } from '../../common/time.ts';
import { mapCoverage } from '../../coverage/coverage-map.ts';
import { defineQuery } from '../query.ts';
import { openRecording } from '../recorded-history.ts';

interface Question {
  readonly runId: number;
  readonly span: TimeSpan;
  readonly maskDeg: number;
}

export default defineQuery(
  import.meta.url,
  ({ runId, span, maskDeg }: Question, store) =>
    mapCoverage(openRecording(store, runId).elementSets, span, maskDeg),
  { isSlow: true },
);
