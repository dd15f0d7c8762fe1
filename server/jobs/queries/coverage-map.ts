import { InputError } from '../../common/errors.ts';
import type { TimeSpan } from '../../common/time.ts';
import { mapCoverage } from '../../coverage/coverage-map.ts';
import { defineQuery } from '../query.ts';

interface Question {
  readonly runId: number;
  readonly span: TimeSpan;
  readonly maskDeg: number;
}

export default defineQuery(import.meta.url, ({ runId, span, maskDeg }: Question, store) => {
  const recording = store.open(runId);
  if (!recording) throw new InputError(`run ${runId} has been deleted`);
  return mapCoverage(recording.elementSets, span, maskDeg);
});
