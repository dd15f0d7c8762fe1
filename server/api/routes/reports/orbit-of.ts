import { Orbit } from '../../../orbit/orbit.ts';
import type { Recording } from '../../../store/recording.ts';

export function orbitOf({ elementSets, runId }: Recording, satelliteId: number): Orbit {
  const elementSet = elementSets.find(({ id }) => id === satelliteId);
  if (!elementSet) throw new Error(`Run ${runId} has no satellite ${satelliteId}`);
  return new Orbit(elementSet);
}
