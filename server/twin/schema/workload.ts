// The most that one run may ask for. Each figure is worked out from the scenario, before any work.

import { InputError } from '../../common/errors.ts';
import type { KeyPath } from '../../common/schema-problem.ts';
import { DAY_MS, HOUR_MS, SECOND_MS } from '../../common/time.ts';
import type { RunInput } from '../run-result.ts';
import type { Scenario } from '../scenario.ts';
import { classesWorkOf } from '../systems/classes/schema.ts';
import { lookupMethodOf } from '../systems/peers/peer-rings.ts';
import { deviceCount, PRESETS } from '../traffic/presets.ts';
import type { Inconsistency } from './consistency.ts';
import type { FaultSettings } from './faults.ts';

interface Limit {
  /** The setting that an error points to. */
  readonly path: string[];
  readonly what: string;
  readonly most: number;
  amountIn(scenario: Scenario, satelliteCount: number): number;
}

const LIMITS: readonly Limit[] = [
  {
    path: ['subChords'],
    what: 'sub-chords',
    most: 2000,
    amountIn: ({ subChords }) => subChords.length,
  },
  { path: ['subChords'], what: 'gateways', most: 100_000, amountIn: gatewayCount },
  { path: ['subChords'], what: 'sensors', most: 2_000_000, amountIn: sensorCount },
  {
    path: ['constellation'],
    what: 'generated satellites',
    most: 100_000,
    amountIn: generatedCount,
  },
  {
    path: ['constellation'],
    what: 'satellites',
    most: 100_000,
    amountIn: (_, satelliteCount) => satelliteCount,
  },
  {
    path: ['durationS'],
    what: 'satellites × days',
    most: 1_000_000,
    amountIn: (scenario, satelliteCount) => satelliteCount * timesIn(scenario, DAY_MS),
  },
  {
    path: ['durationS'],
    what: 'satellites × sub-chords × days',
    most: 20_000_000,
    amountIn: (scenario, satelliteCount) =>
      satelliteCount * scenario.subChords.length * timesIn(scenario, DAY_MS),
  },
  { path: ['subChords'], what: 'device reports', most: 50_000_000, amountIn: reportCount },
  {
    path: ['subChords'],
    what: 'lives of nodes in classes',
    most: 200_000,
    amountIn: (scenario) => classesWorkOf(scenario).lives,
  },
  {
    path: ['subChords'],
    what: 'queries and announcements of objects',
    most: 20_000_000,
    amountIn: (scenario) => classesWorkOf(scenario).requests,
  },
  {
    path: ['durationS'],
    what: 'mobile nodes × seconds',
    most: 5_000_000,
    amountIn: ({ subChords, durationS }) =>
      total(subChords, ({ mobile, gateways }) => (mobile ? gateways * durationS : 0)),
  },
  {
    path: ['traffic', 'lookups'],
    what: 'searching lookups × sub-chords',
    most: 100_000_000,
    amountIn: (scenario) =>
      lookupMethodOf(scenario) === 'search'
        ? scenario.traffic.lookups * scenario.subChords.length
        : 0,
  },
  {
    path: ['faults'],
    what: 'faults',
    most: 100_000,
    amountIn: (scenario) => total(scenario.faults, (fault) => strikeCount(fault, scenario)),
  },
  {
    path: ['faults'],
    what: 'failures of listed satellites and shares',
    most: 10_000_000,
    amountIn: (scenario, satelliteCount) =>
      total(scenario.faults, (fault) => strikeCount(fault, scenario) * hits(fault, satelliteCount)),
  },
  {
    path: ['chord', 'stabilizeEveryS'],
    what: 'periodic stabilizations',
    most: 200_000_000,
    amountIn: (scenario, satelliteCount) =>
      (satelliteCount + gatewayCount(scenario)) * rounds(scenario, scenario.chord.stabilizeEveryS),
  },
  {
    path: ['directory', 'republishS'],
    what: 'republished records',
    most: 200_000_000,
    amountIn: (scenario) =>
      (sensorCount(scenario) + scenario.subChords.length) *
      rounds(scenario, scenario.directory.republishS),
  },
];

/** The first limit that is passed. Until the satellites are known, they count as none. */
export function excessOf(scenario: Scenario, satelliteCount = 0): Inconsistency | null {
  for (const { path, what, most, amountIn } of LIMITS) {
    const amount = Math.ceil(amountIn(scenario, satelliteCount));
    if (amount <= most) continue;

    const [asked, allowed] = [amount, most].map((count) => count.toLocaleString('en-US'));
    return { path, message: `the run would have ${asked} ${what}, and the most is ${allowed}` };
  }
  return null;
}

export function checkWorkload(input: RunInput, placeOf: (path: KeyPath) => string): void {
  const excess = excessOf(input.scenario, input.elementSets.length);
  if (excess) throw new InputError(`${placeOf(excess.path)}: ${excess.message}`);
}

/** This is asked even of a scenario with a negative count, which must not hide a huge one. */
function total<Item>(items: readonly Item[], amountOf: (item: Item) => number): number {
  return items.reduce((sum, item) => sum + Math.max(0, amountOf(item)), 0);
}

function timesIn({ durationS }: Scenario, intervalMs: number): number {
  return (durationS * SECOND_MS) / intervalMs;
}

function rounds(scenario: Scenario, everyS: number | undefined): number {
  return everyS === undefined ? 0 : timesIn(scenario, everyS * SECOND_MS);
}

function generatedCount({ constellation }: Scenario): number {
  if (constellation === 'none') return 0;
  const shells = [constellation].flat().flatMap(({ walker }) => walker ?? []);
  return total(shells, ({ planes, satellitesPerPlane }) => planes * satellitesPerPlane);
}

function gatewayCount({ subChords }: Scenario): number {
  return total(subChords, ({ gateways }) => gateways);
}

function devicesOf({ subChords }: Scenario): { count: number; reportEveryMs: number }[] {
  const cities = subChords.flatMap(({ city }) => city ?? []);
  return cities.flatMap(({ presets, areaKm2 }) =>
    presets.map((preset) => ({
      count: deviceCount(preset, areaKm2),
      reportEveryMs: PRESETS[preset].reportEveryMs,
    })),
  );
}

function sensorCount(scenario: Scenario): number {
  const silent = total(scenario.subChords, ({ sensors }) => sensors);
  return silent + total(devicesOf(scenario), ({ count }) => count);
}

function reportCount(scenario: Scenario): number {
  return total(
    devicesOf(scenario),
    ({ count, reportEveryMs }) => count * timesIn(scenario, reportEveryMs),
  );
}

function strikeCount({ perHour }: FaultSettings, scenario: Scenario): number {
  return perHour === undefined ? 1 : perHour * timesIn(scenario, HOUR_MS);
}

function hits(fault: FaultSettings, satelliteCount: number): number {
  if (fault.kind === 'share') return fault.share * satelliteCount;
  return fault.kind === 'satellite' ? (fault.satellites?.length ?? 0) : 0;
}
