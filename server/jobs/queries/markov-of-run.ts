import {
  type MarkovReport,
  type Rows,
  reportOn,
  type Sampling,
  withRows,
} from '../../analysis/markov/report.ts';
import { recordedRing } from '../../analysis/markov/rings.ts';
import type { StoredRecording } from '../../store/stored-recording.ts';
import type { Moment } from '../moments.ts';
import { defineQuery } from '../query.ts';
import { openRecording } from '../recorded-history.ts';

interface Question extends Moment, Sampling, Rows {
  /** Null for the main chord. */
  readonly subChord: string | null;
}

/** A ring has the same nodes for long, and is asked about again for each node's row. */
const latest = new WeakMap<StoredRecording, { subject: string; report: MarkovReport }>();

export default defineQuery(
  import.meta.url,
  (question: Question, store): MarkovReport => {
    const { runId, lookups, seed, hopMs } = question;
    const recording = openRecording(store, runId);
    const ring = recordedRing(recording, question, 'subChord');
    const subject = JSON.stringify([lookups, seed, hopMs, ring.nodes.map(({ node }) => node)]);

    const known = latest.get(recording);
    const report = known?.subject === subject ? known.report : reportOn(ring, question);
    latest.set(recording, { subject, report });
    return withRows(report, question, 'node');
  },
  { isSlow: true },
);
