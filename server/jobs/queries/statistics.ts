import { type Statistics, statisticsOf } from '../../analysis/statistics.ts';
import { everyItem } from '../../store/every-item.ts';
import type { StoredRecording } from '../../store/stored-recording.ts';
import { defineQuery } from '../query.ts';
import { historyOf, openRecording } from '../recorded-history.ts';

const ALL_TIME = { fromMs: -Infinity, toMs: Infinity };

/** They go when the store lets go of the recording. */
const known = new WeakMap<StoredRecording, Statistics>();

export default defineQuery(import.meta.url, (runId: number, store): Statistics => {
  const recording = openRecording(store, runId);
  const lookups = everyItem((paging) => recording.lookups.page({ ...paging, span: ALL_TIME }));

  const statistics = known.get(recording) ?? statisticsOf(historyOf(recording), lookups);
  known.set(recording, statistics);
  return statistics;
});
