import type { Scenario, SubChordSettings } from '../scenario.ts';
import type { Inconsistency } from '../schema/consistency.ts';
import { classesProblems } from './classes/schema.ts';
import { loraProblems } from './lora/schema.ts';
import { mobileProblems } from './mobile/schema.ts';
import { inPeerRings } from './peers/peer-rings.ts';

export const SYSTEM_KEYS = ['hybrid', 'lora', 'mobile'] as const;

export function* inSystems(scenario: Scenario): Generator<Inconsistency> {
  yield* inPeerRings(scenario);
  for (const [index, subChord] of scenario.subChords.entries()) {
    for (const { path, message } of problemsOf(subChord, scenario)) {
      yield { path: ['subChords', index, ...path], message };
    }
  }
}

function* problemsOf(subChord: SubChordSettings, scenario: Scenario): Generator<Inconsistency> {
  const [key, second] = SYSTEM_KEYS.filter((each) => subChord[each] !== undefined);
  if (key === undefined) return;
  if (second !== undefined) yield { path: [second], message: `cannot go together with ${key}` };

  const isSharedWith = scenario.subChords.some(({ sharesWith }) =>
    sharesWith.some((sharing) => sharing.subChord === subChord.name),
  );
  if (isSharedWith || subChord.sharesWith.length > 0) {
    yield { path: [key], message: 'only plain sub-chords can share gateways' };
  }
  if (key !== 'hybrid' && subChord.uplink === 'shared') {
    yield { path: ['uplink'], message: `cannot be shared with ${key}: one gateway has the radio` };
  }

  yield* classesProblems(subChord);
  yield* loraProblems(subChord, scenario);
  yield* mobileProblems(subChord);
}
