import type { RunResult } from '../../../twin/run-result.ts';
import { ANY_PLACE, computeScenario, ON_THE_GROUND } from '../scenario-run.ts';

export const SOURCE = 'Zoels et al.';
const SUCCESSORS = 6;
/** The mean of the paper's 10 to 200 ms. */
const HOP_MS = 105;

export const COMMON_SET_UP =
  `Both protocols meet the same comings and goings, with one copy of each reference, ${SUCCESSORS} ` +
  `successors and ${HOP_MS} ms a hop. A node that goes is replaced by one of its class after 1 s.`;

export interface Town {
  readonly durationS: number;
  readonly distinctObjects: number;
  readonly classes: readonly { readonly nodes: number }[];
}

export async function runBoth(
  { durationS, ...hybrid }: Town,
  seed: number,
): Promise<Record<'hybrid' | 'plain', RunResult>> {
  const gateways = hybrid.classes.reduce((sum, { nodes }) => sum + nodes, 0);
  const run = (plainChord: boolean): Promise<RunResult> =>
    computeScenario({
      ...ON_THE_GROUND,
      durationS,
      seed,
      chord: { replicas: 1, successors: SUCCESSORS },
      network: { groundHopMs: HOP_MS },
      subChords: [
        { name: 'Town', ...ANY_PLACE, gateways, sensors: 0, hybrid: { ...hybrid, plainChord } },
      ],
    });
  return { hybrid: await run(false), plain: await run(true) };
}
