// A recording of a million handoffs. They are made up, since simulating so many takes half an hour.
import { DAY_MS, SECOND_MS } from '../server/common/time.ts';
import { passTableOf } from '../server/coverage/pass-table.ts';
import { openRecording } from '../server/jobs/recorded-history.ts';
import { Store } from '../server/store/store.ts';
import type { Handoff, RunInput } from '../server/twin/run-result.ts';
import { spanOf } from '../server/twin/scenario.ts';

const HANDOFFS = 1_000_000;
export const MILLION_DURATION_MS = 25 * DAY_MS;
const FINGERPRINT = 'a million made-up handoffs';
/** Of each so many of a sub-chord's handoffs, one is an acquisition and one a loss. */
const TURNS_PER_OUTAGE = 200;
/** A prime, so that every satellite has its turns. */
const SATELLITE_STRIDE = 7919;

function kindOf(turn: number): Handoff['kind'] {
  if (turn % TURNS_PER_OUTAGE === 0) return 'acquire';
  return turn % TURNS_PER_OUTAGE === TURNS_PER_OUTAGE - 1 ? 'loss' : 'handoff';
}

function handoffsOf({ scenario, elementSets }: RunInput): Handoff[] {
  const { subChords } = scenario;
  const { fromMs } = spanOf(scenario);
  const satelliteOf = (index: number): number =>
    elementSets[(index * SATELLITE_STRIDE) % elementSets.length].id;

  return Array.from({ length: HANDOFFS }, (_, index) => {
    const kind = kindOf(Math.floor(index / subChords.length));
    return {
      timeMs: fromMs + Math.floor((index * MILLION_DURATION_MS) / HANDOFFS),
      subChord: subChords[index % subChords.length].name,
      kind,
      from: kind === 'acquire' ? null : satelliteOf(index - subChords.length),
      to: kind === 'loss' ? null : satelliteOf(index),
      reason: 'setting',
      messages: 40,
      keysMoved: 3,
    };
  });
}

/** With the satellites and sub-chords of the database's first run. Returns the new run's id. */
export function recordMillionHandoffs(databaseFile: string): number {
  const store = new Store(databaseFile, { create: false });
  try {
    const recordedId = store.findDone(FINGERPRINT);
    if (recordedId !== null) return recordedId;

    const { scenario, elementSets, gateways, summary } = openRecording(store, 1);
    const durationS = MILLION_DURATION_MS / SECOND_MS;
    const input = { scenario: { ...scenario, durationS }, elementSets };
    const runId = store.addRun({ input, warnings: [] }, FINGERPRINT);
    store.finish(runId, {
      handoffs: handoffsOf(input),
      gateways,
      summary,
      passes: scenario.subChords.map(() => passTableOf([])),
      ringLinks: [],
      lookups: [],
      events: [],
      loads: [],
      journal: [],
      warnings: [],
    });
    return runId;
  } finally {
    store.close();
  }
}
