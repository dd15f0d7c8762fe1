import { type Rows, reportOn, type Sampling, withRows } from '../../analysis/markov/report.ts';
import type { NamedRing } from '../../analysis/markov/rings.ts';
import { defineQuery } from '../query.ts';

interface Question extends Sampling, Rows {
  readonly ring: NamedRing;
}

export default defineQuery(
  import.meta.url,
  (question: Question) => withRows(reportOn(question.ring, question), question, 'node'),
  { isSlow: true },
);
