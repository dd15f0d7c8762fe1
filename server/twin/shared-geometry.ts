// What runs with the same satellites have in common, kept from one run to the next.
import type { PassTable } from '../coverage/pass-table.ts';
import { findPasses } from '../coverage/passes.ts';
import { KeptPlans } from '../network/kept-plans.ts';
import type { ElementSet } from '../orbit/element-set.ts';
import { type Scenario, spanOf } from './scenario.ts';

/** Equal for scenarios that have the same passes, given the same satellites. */
export function passesKeyOf({ start, durationS, subChords }: Scenario): string {
  const sites = subChords.map(({ latDeg, lonDeg, heightM, maskDeg, minDurationS }) => {
    return [latDeg, lonDeg, heightM, maskDeg, minDurationS];
  });
  return JSON.stringify([start, durationS, sites]);
}

/** The latest passes and laser links of one set of satellites. It changes no result. */
export class SharedGeometry {
  readonly elementSets: readonly ElementSet[];
  #passes: { key: string; tables: Promise<PassTable[]> } | null = null;
  #plans: { rangeKm: number; kept: KeptPlans } | null = null;

  constructor(elementSets: readonly ElementSet[]) {
    this.elementSets = elementSets;
  }

  /** On the caller's thread alone, since other threads have runs of their own. */
  passesFor(scenario: Scenario): Promise<PassTable[]> {
    const key = passesKeyOf(scenario);
    if (this.#passes?.key !== key) {
      const tables = findPasses(this.elementSets, scenario.subChords, spanOf(scenario), {
        threads: 1,
      });
      this.#passes = { key, tables };
    }
    return this.#passes.tables;
  }

  plansFor({ network }: Scenario): KeptPlans {
    if (this.#plans?.rangeKm !== network.laserRangeKm) {
      this.#plans = { rangeKm: network.laserRangeKm, kept: new KeptPlans() };
    }
    return this.#plans.kept;
  }
}
