import { fitLandmarks, fitPoint, ORIGIN, type Point, soundingsOf } from './coordinates.ts';
import type { Topology } from './topology.ts';

/** The nodes' coordinates as a run starts. The first gateways are the landmarks. */
export interface Survey {
  /** By slot. */
  readonly coordinates: readonly Point[];
  /** Half the side of the square that identifiers cover. */
  readonly reach: number;
}

/** Set-up alone may see every node at once. It fits what pings would have measured. */
export function surveyField(topology: Topology, landmarkCount: number, timeMs: number): Survey {
  const floods = Array.from({ length: landmarkCount }, (_, slot) => topology.flood(slot, timeMs));
  const distancesOf = (slot: number): number[] => floods.map(({ hops }) => hops[slot]);
  const landmarks = fitLandmarks(floods.map((_, slot) => distancesOf(slot)));

  const coordinates = Array.from({ length: topology.size }, (_, slot) => {
    const soundings = soundingsOf(landmarks, distancesOf(slot));
    return landmarks.at(slot) ?? (soundings.length > 0 ? fitPoint(soundings, landmarks) : ORIGIN);
  });
  const reach = Math.max(1, ...coordinates.flatMap(({ x, y }) => [Math.abs(x), Math.abs(y)]));
  return { coordinates, reach };
}
