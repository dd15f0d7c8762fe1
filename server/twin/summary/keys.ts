import { homeNamedBy } from '../names.ts';
import { MAIN_CHORD } from '../overlay/calls.ts';
import { homeRecordKey } from '../overlay/directory.ts';
import type { RunSummary } from '../run-result.ts';
import { lookupMethodOf } from '../systems/peers/peer-rings.ts';
import type { Ledger } from '../traffic/ledger.ts';
import type { World } from '../world.ts';
import { sumOf } from './sums.ts';

/** Holds what was acknowledged against what the nodes that are up now have. */
export function summariseKeys(world: World, { acknowledged }: Ledger): RunSummary['keys'] {
  const held = new Set<string>();
  for (const subChord of world.subChords) {
    for (const { store } of world.membersOf(subChord)) {
      for (const [name, { version }] of store.entries) {
        if (version >= (acknowledged.get(name)?.version ?? Infinity)) held.add(name);
      }
    }
  }

  const records = new Set<string>();
  for (const { node } of world.satellites.values()) {
    for (const name of node.members.get(MAIN_CHORD)?.store.entries.keys() ?? []) records.add(name);
  }
  const needsRecord = (name: string): boolean =>
    lookupMethodOf(world.scenario) === 'directory' && homeNamedBy(name) === null;

  const live = [...acknowledged].filter(([, { value }]) => value !== null).map(([name]) => name);
  const kept = live.filter((name) => held.has(name));
  const unlisted = kept
    .filter(needsRecord)
    .filter((name) => !records.has(homeRecordKey(name).name));
  return {
    acknowledged: acknowledged.size,
    lost: live.length - kept.length,
    unlisted: unlisted.length,
    moved: sumOf([...world.recorder.keysMoved.values()]),
  };
}
