// When satellites go down and come up, with overlapping faults worked out.
import type { RunEvent } from '../../twin/run-result.ts';
import { Conditions, satellitesHitBy } from '../conditions.ts';

export interface HealthChange {
  readonly timeMs: number;
  readonly satelliteIds: readonly number[];
  readonly up: boolean;
}

export function healthChangesOf(events: readonly RunEvent[]): HealthChange[] {
  const conditions = new Conditions();
  return events.flatMap((event) => {
    conditions.apply(event);
    const up = event.kind === 'recovery';
    const satelliteIds = satellitesHitBy(event).filter((id) => conditions.isUp(id) === up);
    return satelliteIds.length > 0 ? [{ timeMs: event.timeMs, satelliteIds, up }] : [];
  });
}

export function downAfter(changes: readonly HealthChange[]): number[] {
  const down = new Set<number>();
  for (const { satelliteIds, up } of changes) {
    for (const id of satelliteIds) {
      if (up) down.delete(id);
      else down.add(id);
    }
  }
  return [...down];
}
