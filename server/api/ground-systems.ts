// What a run's sub-chords are made of, and where its nodes stand on their rings.
import { chordIdOf } from '../common/chord-id.ts';
import type { Recording } from '../store/recording.ts';
import type { SubChordSettings } from '../twin/scenario.ts';
import { SYSTEM_KEYS } from '../twin/systems/consistency.ts';

export const SYSTEMS = ['wired', ...SYSTEM_KEYS] as const;

export function systemNameOf(settings: SubChordSettings): (typeof SYSTEMS)[number] {
  return SYSTEM_KEYS.find((key) => settings[key]) ?? 'wired';
}

/** A handoff's `chordId` is SHA-1 of the satellite's number even where this is not. */
export function ringIdOfSatellite(recording: Recording, satelliteId: number): string {
  // Only the other kind needs the journal's index read.
  if (recording.scenario.chord.identifiers === 'sha1') return chordIdOf(satelliteId);
  return recording.identities.chordIdOf(String(satelliteId));
}
