import { createHash } from 'node:crypto';
import { passAt, passCount } from '../../server/coverage/pass-table.ts';
import { runTwin } from '../../server/twin/run.ts';
import { loadUntrustedScenario } from '../../server/twin/run-input.ts';
import { spanOf } from '../../server/twin/scenario.ts';

export const BARCELONA = { name: 'Barcelona', latDeg: 41.3874, lonDeg: 2.1686, heightM: 12 };
export const CAIRO = { name: 'Cairo', latDeg: 30.0444, lonDeg: 31.2357, heightM: 23 };

const THE_64 = {
  elements: 'starlink-2022-06-17.tle',
  select: { nearestToPlane: { of: 'STARLINK-2617', count: 64 } },
};

/** The 64 cover both cities throughout. */
export const BOTH_COVERED = { start: '2022-06-17T18:30:00Z', durationS: 2100 };

export const sha1 = (text) => createHash('sha1').update(String(text)).digest('hex');
export const inHashOrder = (names) => names.toSorted((a, b) => (sha1(a) < sha1(b) ? -1 : 1));

/** A run's input on a bundled catalogue: by default a day of the 64 over Barcelona and Cairo. */
export function inputOf(changes = {}) {
  const scenario = {
    start: '2022-06-17T00:00:00Z',
    durationS: 86_400,
    constellation: THE_64,
    subChords: [BARCELONA, CAIRO],
    ...changes,
  };
  return loadUntrustedScenario(JSON.stringify(scenario), 'the test').input;
}

export async function run(changes = {}) {
  const input = inputOf(changes);
  return { ...input, span: spanOf(input.scenario), ...(await runTwin(input)) };
}

export function passesOf(table) {
  return Array.from({ length: passCount(table) }, (_, row) => passAt(table, row));
}

/** Who serves a sub-chord from when to when. */
export function turnsOf({ handoffs, span }, subChord) {
  const own = handoffs.filter((handoff) => handoff.subChord === subChord);
  return own
    .map(({ to, timeMs }, index) => {
      return { satelliteId: to, fromMs: timeMs, toMs: own[index + 1]?.timeMs ?? span.toMs };
    })
    .filter(({ satelliteId }) => satelliteId !== null);
}

export function servingAt(result, subChord, timeMs) {
  const turns = turnsOf(result, subChord);
  return turns.find(({ fromMs, toMs }) => fromMs <= timeMs && timeMs < toMs)?.satelliteId ?? null;
}

/** Each node's successor on a ring at a time, as recorded. */
export function successorsAt({ ringLinks }, subChord, timeMs) {
  const successors = new Map();
  for (const link of ringLinks) {
    if (link.subChord !== subChord || link.timeMs > timeMs) continue;
    if (link.successor === null) successors.delete(link.node);
    else successors.set(link.node, link.successor);
  }
  return successors;
}
