import type { Key } from '../../chord/messages.ts';
import type { Address, RingName } from '../../chord/ring.ts';
import { SECOND_MS } from '../../common/time.ts';
import { failed, MAIN_CHORD, type OnOutcome } from '../overlay/calls.ts';
import { homeRecordKey, keyNamed, scheduleRecordKey } from '../overlay/directory.ts';
import { GatewayHost } from '../overlay/gateway-host.ts';
import { directFieldsOf } from '../recorder.ts';
import type { Hop, Lookup } from '../run-result.ts';
import type { Backdrop } from './backdrop.ts';
import { ownRingOf } from './past.ts';
import { Replay } from './replay.ts';

/** Short, so that little of the run is replayed after the probe has ended. */
const STEP_MS = SECOND_MS / 10;

export interface Probe extends Lookup {
  /** It did, or suffered, what the run itself might have answered in another way. */
  readonly approximate: boolean;
}

/** A lookup that starts once all that happened by this time has. It leaves no mark on the run. */
export function probe(backdrop: Backdrop, timeMs: number, origin: Address, key: string): Probe {
  const subChord = backdrop.subChordNamed(ownRingOf(origin));
  const keysOn = keysNeededFor(backdrop, key);
  const replay = new Replay(backdrop, timeMs, keysOn);
  const { recorder, simulator } = replay;

  const id = recorder.startLookup({ subChord: subChord.name, origin, key, direct: null });
  const done: OnOutcome = (outcome) => recorder.finishLookup(id, outcome);
  const host = replay.hostAt(origin);
  if (host instanceof GatewayHost) host.operate({ kind: 'read', key: keyNamed(key) }, id, done);
  else done(failed('origin-failed'));
  while (recorder.lookupsUnderWay > 0) simulator.runUntil(simulator.nowMs + STEP_MS);

  const [lookup] = recorder.lookups();
  const approximate = replay.metLoss || replay.metMobileRadio || lookup.hops.some(isDeadEnd);

  // The home is known only now, but the direct path is that of the start.
  const home = lookup.home === null ? null : backdrop.subChordNamed(lookup.home);
  const direct = home && new Replay(backdrop, timeMs, keysOn).directPath(subChord, home);
  return { ...lookup, ...directFieldsOf(direct), id: 0, approximate };
}

function keysNeededFor({ subChords }: Backdrop, name: string): (ring: RingName) => readonly Key[] {
  const key = keyNamed(name);
  const schedules = subChords.map((subChord) => scheduleRecordKey(subChord.name));
  // A search asks the main chord for the key itself, too.
  const onMainChord = [key, homeRecordKey(name), ...schedules];
  return (ring) => (ring === MAIN_CHORD ? onMainChord : [key]);
}

/** Either sets off a repair that the run itself did not make then. */
function isDeadEnd({ reason }: Hop): boolean {
  return reason === 'timeout' || reason === 'retry';
}
