import type { FaultEvent, RunEvent } from '../twin/run-result.ts';

const FAULTS_OF_SATELLITES: readonly FaultEvent['fault'][] = ['satellite', 'plane', 'share'];

/** What holds after a run's events, which are applied in order. */
export class Conditions {
  /** Each merged sub-chord's host. */
  readonly mergedWith = new Map<string, string>();
  /** For each relayed sub-chord, the one whose site hears the satellite. */
  readonly relayedThrough = new Map<string, string>();
  /** Faults may overlap, and a satellite is up only when the last of them has ended. */
  readonly #faultCounts = new Map<number, number>();

  apply(event: RunEvent): void {
    switch (event.kind) {
      case 'merge':
        this.mergedWith.set(event.subChord, event.host);
        break;
      case 'split':
        this.mergedWith.delete(event.subChord);
        break;
      case 'relay':
        if (event.host === null) this.relayedThrough.delete(event.subChord);
        else this.relayedThrough.set(event.subChord, event.host);
        break;
      default:
        for (const id of satellitesHitBy(event)) {
          const step = event.kind === 'recovery' ? -1 : 1;
          this.#faultCounts.set(id, (this.#faultCounts.get(id) ?? 0) + step);
        }
    }
  }

  isUp(satelliteId: number): boolean {
    return !this.#faultCounts.get(satelliteId);
  }
}

/** Those that the event takes down or, if it is a recovery, frees of one fault. */
export function satellitesHitBy(event: RunEvent): readonly number[] {
  if (event.kind === 'decay') return [event.satelliteId];
  return 'fault' in event && FAULTS_OF_SATELLITES.includes(event.fault) ? event.satelliteIds : [];
}
