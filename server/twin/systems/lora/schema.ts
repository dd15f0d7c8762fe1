import { z } from 'zod';
import { quote } from '../../../common/schema-problem.ts';
import { homeNamedBy, parseGateway } from '../../names.ts';
import type { Scenario, SubChordSettings } from '../../scenario.ts';
import type { Inconsistency } from '../../schema/consistency.ts';
import type { ScriptedOperation } from '../../schema/traffic.ts';
import { loraNodesOf, shortIdOf } from './nodes.ts';

const MAC = /^[0-9a-fA-F]{2}(:[0-9a-fA-F]{2}){5}$/;
const DEFAULT_RADIO = { spreadingFactor: 7, bandwidthKHz: 125 } as const;
/** Every node really joins, at a cost of some hundred messages. */
const MOST_NODES = { inSubChord: 2000, inRun: 10_000 };
/** None, or the number that a sub-chord has when it names none. */
const UNSET_SENSORS = [0, 100];

const node = z.strictObject({
  mac: z
    .string()
    .regex(MAC, 'must be a MAC address such as 7a:60:ed:29:74:e5')
    .optional()
    .describe('Drawn from the seed by default'),
  joinS: z.number().min(0).optional().describe('Seconds into the run; by default as it starts'),
  leaveS: z.number().positive().optional().describe('Seconds into the run; never by default'),
});

export const loraSchema = z.strictObject({
  bits: z
    .int()
    .min(3, { abort: true })
    .max(64, { abort: true })
    .default(16)
    .describe("The length of a node's identifier"),
  spreadingFactor: z.int().min(7).max(12).default(DEFAULT_RADIO.spreadingFactor),
  bandwidthKHz: z.literal([125, 250, 500]).default(DEFAULT_RADIO.bandwidthKHz),
  fsk: z.boolean().default(false).describe('FSK at 50 kbit/s, in place of a spreading factor'),
  nodes: z.array(node).max(MOST_NODES.inSubChord).default([]).describe('The first gateways'),
});

export type LoraSettings = z.output<typeof loraSchema>;

type Problems = Generator<Inconsistency>;

/** Paths start at the sub-chord. */
export function loraProblems(subChord: SubChordSettings, scenario: Scenario): Inconsistency[] {
  const { lora } = subChord;
  if (!lora) return [];
  const sizeProblems = [...inSize(lora, subChord, scenario)];
  if (sizeProblems.length > 0) return sizeProblems;

  return [
    ...inIgnored(lora, subChord, scenario),
    ...inAddresses(lora, subChord, scenario),
    ...inTimes(lora, subChord, scenario),
    ...inScript(lora, subChord, scenario),
  ];
}

function* inSize(lora: LoraSettings, { gateways }: SubChordSettings, scenario: Scenario): Problems {
  const path = ['gateways'];
  const inRun = scenario.subChords.reduce((sum, each) => sum + (each.lora ? each.gateways : 0), 0);
  if (gateways > MOST_NODES.inSubChord || inRun > MOST_NODES.inRun) {
    const { inSubChord, inRun: most } = MOST_NODES;
    yield { path, message: `the most LoRa nodes are ${inSubChord} a sub-chord and ${most} a run` };
  }
  if (gateways > 2 ** lora.bits) {
    yield { path: ['lora', 'bits'], message: `${lora.bits} are too few for ${gateways} nodes` };
  }
  if (lora.nodes.length > gateways) {
    const message = `lists ${lora.nodes.length} nodes, but gateways is ${gateways}`;
    yield { path: ['lora', 'nodes'], message };
  }
}

function* inIgnored(lora: LoraSettings, subChord: SubChordSettings, scenario: Scenario): Problems {
  const message = 'cannot go together with lora: its nodes are its sensors';
  if (!UNSET_SENSORS.includes(subChord.sensors)) yield { path: ['sensors'], message };
  if (subChord.city) yield { path: ['city'], message };

  for (const key of ['spreadingFactor', 'bandwidthKHz'] as const) {
    if (!lora.fsk || lora[key] === DEFAULT_RADIO[key]) continue;
    yield { path: ['lora', key], message: 'cannot go together with fsk' };
  }

  const reporter = scenario.subChords.find(({ city }) => city?.reportTo === subChord.name);
  if (reporter) {
    yield {
      path: ['lora'],
      message: `stores no keys, so ${quote(reporter.name)} cannot report to it`,
    };
  }
}

function* inAddresses(
  lora: LoraSettings,
  subChord: SubChordSettings,
  scenario: Scenario,
): Problems {
  const earlier = scenario.subChords.slice(0, scenario.subChords.indexOf(subChord));
  const elsewhere = new Map(
    earlier.flatMap(
      ({ name, lora }) => lora?.nodes.map(({ mac }) => [mac?.toLowerCase(), name] as const) ?? [],
    ),
  );

  const owners = new Map<bigint, string>();
  for (const [index, { mac }] of lora.nodes.entries()) {
    if (mac === undefined) continue;
    const path = ['lora', 'nodes', index, 'mac'];
    const id = shortIdOf(mac, lora.bits);
    const owner = owners.get(id);
    if (owner)
      yield { path, message: `${mac} and ${owner} have the same ${lora.bits}-bit id, ${id}` };
    owners.set(id, mac);

    const home = elsewhere.get(mac.toLowerCase());
    if (home) yield { path, message: `${mac} is in ${quote(home)} already` };
  }
}

function* inTimes(
  { nodes }: LoraSettings,
  subChord: SubChordSettings,
  scenario: Scenario,
): Problems {
  for (const [index, times] of nodes.entries()) {
    const path = ['lora', 'nodes', index];
    for (const key of ['joinS', 'leaveS'] as const) {
      if ((times[key] ?? 0) < scenario.durationS) continue;
      const message = `must be before the run's end, at ${scenario.durationS} s`;
      yield { path: [...path, key], message };
    }
    if ((times.leaveS ?? Infinity) <= (times.joinS ?? 0)) {
      yield { path: [...path, 'leaveS'], message: 'must be after joinS' };
    }
  }

  if (nodes.filter(({ joinS }) => joinS !== undefined).length === subChord.gateways) {
    yield { path: ['lora', 'nodes'], message: 'one node must have no joinS, to found the ring' };
  }
}

/** A write would find no place, and a node's address in another spelling would find no node. */
function* inScript(lora: LoraSettings, subChord: SubChordSettings, scenario: Scenario): Problems {
  const { operations } = scenario.traffic;
  if (operations.length === 0) return;
  const keys = new Map(loraNodesOf(lora, subChord, scenario).map(({ mac, key }) => [mac, key]));

  for (const [index, step] of operations.entries()) {
    const place = `traffic.operations[${index}]`;
    const isElsewhere = (homeNamedBy(step.key) ?? subChord.name) !== subChord.name;
    const key = isElsewhere ? undefined : keys.get(step.key.split('/').at(-1)?.toLowerCase() ?? '');

    if (step.do !== 'lookup' && (key !== undefined || homeOf(step) === subChord.name)) {
      yield { path: ['lora'], message: `stores no keys, so ${place} cannot write to it` };
    } else if (key !== undefined && key !== step.key) {
      yield { path: ['lora'], message: `${place} must name this node as ${quote(key)}` };
    }
  }
}

/** Where a write goes, if the script alone tells. */
function homeOf({ key, from, do: verb }: ScriptedOperation): string | null {
  const makesKey = verb === 'insert' || verb === 'attach';
  return homeNamedBy(key) ?? (makesKey ? (parseGateway(from)?.subChord ?? from) : null);
}
