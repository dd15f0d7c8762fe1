import { Orbit } from '../../../orbit/orbit.ts';
import type { Recording } from '../../../store/recording.ts';

export function orbitOf({ elementSets }: Recording, satelliteId: number): Orbit | null {
  const set = elementSets.find(({ id }) => id === satelliteId);
  return set ? new Orbit(set) : null;
}
