// A study's cases, and their division into batches that share their geometry.
import { createHash } from 'node:crypto';
import type { CaseResult } from '../../analysis/sweep/case.ts';
import type { Point } from '../../analysis/sweep/grid.ts';
import type { ElementSet } from '../../orbit/element-set.ts';
import { packJson } from '../../store/packed-json.ts';
import type { Scenario } from '../../twin/scenario.ts';
import { passesKeyOf } from '../../twin/shared-geometry.ts';
import { BUILD_DIGEST } from '../fingerprint.ts';

/** Early batches are large, to share much, and late ones small, so that the workers end together. */
const BATCHES_PER_WORKER = 2;

export interface Satellites {
  readonly key: string;
  readonly count: number;
  readonly packed: Uint8Array;
}

export interface Case {
  /** A hash of all that its result depends on, the code included. */
  readonly key: string;
  readonly scenario: Scenario;
  readonly satellites: Satellites;
}

/** All of a case that its thread needs. */
export type CaseTask = Omit<Case, 'satellites'> & {
  readonly satellites: Omit<Satellites, 'count'>;
};

export type OnResult = (key: string, result: CaseResult) => void;

/** Computes cases, and reports each once as it ends. */
export type Executor = (cases: readonly Case[], onResult: OnResult) => Promise<void>;

/** For each point, one for each seed from its scenario's own on. */
export function casesOf(points: readonly Point[], seeds: number): Case[][] {
  const known = new Map<readonly ElementSet[], Satellites>();

  return points.map(({ input }) => {
    const satellites = known.get(input.elementSets) ?? packSatellites(input.elementSets);
    known.set(input.elementSets, satellites);

    return Array.from({ length: seeds }, (_, index) => {
      const scenario = { ...input.scenario, seed: input.scenario.seed + index };
      return {
        key: hashOf(BUILD_DIGEST, satellites.key, JSON.stringify(scenario)),
        scenario,
        satellites,
      };
    });
  });
}

/** The cases of a batch have the same satellites and passes. Those with the most satellites come first. */
export function batchesOf(cases: readonly Case[], workers: number): Case[][] {
  const groups = new Map<string, Case[]>();
  for (const each of cases) {
    const key = each.satellites.key + passesKeyOf(each.scenario);
    const group = groups.get(key) ?? [];
    group.push(each);
    groups.set(key, group);
  }

  const batches: Case[][] = [];
  let left = cases.length;
  const largestFirst = [...groups].sort(([aKey, [a]], [bKey, [b]]) => {
    return b.satellites.count - a.satellites.count || (aKey < bKey ? -1 : 1);
  });
  for (const [, group] of largestFirst) {
    while (group.length > 0) {
      const batch = group.splice(0, Math.ceil(left / (BATCHES_PER_WORKER * workers)));
      batches.push(batch);
      left -= batch.length;
    }
  }
  return batches;
}

export function hashOf(...parts: readonly (string | Uint8Array)[]): string {
  const hash = createHash('sha256');
  for (const part of parts) hash.update(part);
  return hash.digest('hex');
}

function packSatellites(elementSets: readonly ElementSet[]): Satellites {
  const packed = packJson(elementSets);
  return { key: hashOf(packed), count: elementSets.length, packed };
}
