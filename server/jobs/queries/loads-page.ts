import {
  comparePositions,
  type Page,
  type PageRequest,
  type Placed,
  takePage,
} from '../../store/page.ts';
import type { SatelliteLoad } from '../../twin/run-result.ts';
import { defineQuery } from '../query.ts';
import { openRecording } from '../recorded-history.ts';

interface Question extends Omit<PageRequest, 'span'> {
  readonly runId: number;
  readonly satellite?: number | undefined;
}

export default defineQuery(import.meta.url, (question: Question, store): Page<SatelliteLoad> => {
  const { runId, satellite, after, limit } = question;
  const matching = openRecording(store, runId)
    .loads.busiestFirst()
    .map((item, rank): Placed<SatelliteLoad> => ({ item, position: [0, rank, 0] }))
    .filter(({ item }) => satellite === undefined || item.satelliteId === satellite)
    .filter(({ position }) => !after || comparePositions(position, after) > 0);
  return takePage(matching, limit);
});
