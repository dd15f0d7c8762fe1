import { type CaseResult, computeCase } from '../../analysis/sweep/case.ts';
import type { ElementSet } from '../../orbit/element-set.ts';
import { unpackJson } from '../../store/packed-json.ts';
import { SharedGeometry } from '../../twin/shared-geometry.ts';
import type { CaseTask } from './cases.ts';

let latest: { key: string; geometry: SharedGeometry } | null = null;

export default async function answerCase({ scenario, satellites }: CaseTask): Promise<CaseResult> {
  if (latest?.key !== satellites.key) {
    const elementSets = unpackJson<ElementSet[]>(Buffer.from(satellites.packed));
    latest = { key: satellites.key, geometry: new SharedGeometry(elementSets) };
  }

  return computeCase(scenario, latest.geometry);
}
