import { type CaseResult, computeCase } from '../../analysis/sweep/case.ts';
import { InputError } from '../../common/errors.ts';
import type { ElementSet } from '../../orbit/element-set.ts';
import { unpackJson } from '../../store/packed-json.ts';
import { SharedGeometry } from '../../twin/shared-geometry.ts';
import type { CaseTask } from './cases.ts';

/** An error loses its class between threads, so a scenario's own fault comes back as text. */
export type CaseAnswer = { readonly result: CaseResult } | { readonly refusal: string };

let latest: { key: string; geometry: SharedGeometry } | null = null;

export default async function answerCase({ scenario, satellites }: CaseTask): Promise<CaseAnswer> {
  if (latest?.key !== satellites.key) {
    const elementSets = unpackJson<ElementSet[]>(Buffer.from(satellites.packed));
    latest = { key: satellites.key, geometry: new SharedGeometry(elementSets) };
  }

  try {
    return { result: await computeCase(scenario, latest.geometry) };
  } catch (error) {
    if (error instanceof InputError) return { refusal: error.message };
    throw error;
  }
}
