import { z } from 'zod';
import { quote } from '../../../common/schema-problem.ts';
import type { Scenario, SubChordSettings } from '../../scenario.ts';
import type { Inconsistency } from '../../schema/consistency.ts';

const objectCount = z.int().min(0).max(1000);

const nodeClass = z.strictObject({
  name: z.string().trim().min(1).max(50),
  nodes: z.int().min(1).describe('How many are online at a time'),
  static: z.boolean().default(false).describe('They hold keys. Temporary ones only route'),
  meanOnlineS: z.number().min(10).optional().describe('Without it they stay for the whole run'),
  failureShare: z.number().min(0).max(1).default(0).describe('Of those that go, with no farewell'),
  objects: z
    .union([objectCount, z.array(objectCount).length(2)])
    .default(0)
    .describe('How many each one shares, or the fewest and the most'),
  queryEveryS: z.number().min(1).optional().describe('The mean time between the queries of one'),
});

export const classesSchema = z.strictObject({
  classes: z.array(nodeClass).min(1).max(32),
  distinctObjects: z.int().min(1).max(1_000_000).default(1000).describe('What nodes draw from'),
  republishS: z.number().min(10).default(900).describe('How often each object is announced again'),
  plainChord: z.boolean().default(false).describe('For comparison: every node holds keys'),
});

export type ClassesSettings = z.output<typeof classesSchema>;
export type NodeClass = z.output<typeof nodeClass>;

export function objectRangeOf({ objects }: NodeClass): { fewest: number; most: number } {
  const [fewest, most = fewest] = [objects].flat();
  return { fewest, most };
}

/** Paths start at the sub-chord. */
export function* classesProblems({ hybrid, gateways }: SubChordSettings): Generator<Inconsistency> {
  if (!hybrid) return;
  const { classes, distinctObjects, plainChord } = hybrid;

  const nodes = classes.reduce((sum, each) => sum + each.nodes, 0);
  if (nodes !== gateways) {
    yield { path: ['gateways'], message: `is ${gateways}, but the classes have ${nodes} nodes` };
  }
  if (!plainChord && !classes.some((each) => each.static)) {
    yield { path: ['hybrid', 'classes'], message: 'one must be static, to hold the keys' };
  }

  for (const [index, each] of classes.entries()) {
    const path = ['hybrid', 'classes', index];
    if (classes.findIndex(({ name }) => name === each.name) < index) {
      yield { path: [...path, 'name'], message: `two classes are named ${quote(each.name)}` };
    }
    const { fewest, most } = objectRangeOf(each);
    if (fewest > most) yield { path: [...path, 'objects'], message: 'the fewest must come first' };
    if (most > distinctObjects) {
      yield { path: [...path, 'objects'], message: `distinctObjects is only ${distinctObjects}` };
    }
  }
}

/** For the limits on a run: the lives that its classes will have, and their queries and writes. */
export function classesWorkOf({ subChords, durationS }: Scenario): {
  lives: number;
  requests: number;
} {
  const work = { lives: 0, requests: 0 };
  for (const { classes, republishS } of subChords.flatMap(({ hybrid }) => hybrid ?? [])) {
    for (const each of classes) {
      const perNode = (everyS = Infinity): number => Math.max(0, (each.nodes * durationS) / everyS);
      const lives = Math.max(0, each.nodes) + perNode(each.meanOnlineS);
      const writes = Math.max(0, objectRangeOf(each).most) * (lives + perNode(republishS));
      work.lives += lives;
      work.requests += writes + perNode(each.queryEveryS);
    }
  }
  return work;
}
