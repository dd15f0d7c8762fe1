// A run keeps its element sets, so it can be made again when their file is gone.
import { createHash } from 'node:crypto';
import { formatKeyPath } from '../../common/schema-problem.ts';
import { writeOmmJson } from '../../orbit/formats/write-omm.ts';
import { assembleConstellation, sourcesOf } from '../../twin/constellation.ts';
import type { RunInput } from '../../twin/run-result.ts';
import { spanOf } from '../../twin/scenario.ts';

const FILE_NAME = /^run-([1-9]\d{0,14})-elements-[0-9a-f]+\.json$/;
const DIGEST_DIGITS = 8;

export interface RecordedElements {
  /** It holds a digest, so that it cannot be taken for the same run's in another database. */
  readonly name: string;
  readonly text: string;
}

/** Without the satellites that the scenario generates. Null if there are no others. */
export function recordedElementsOf(runId: number, input: RunInput): RecordedElements | null {
  const { scenario, elementSets } = input;
  const walkers = sourcesOf(scenario)
    .filter(({ source }) => source.walker)
    .map((placed) => ({ ...placed, files: [] }));
  const generated = assembleConstellation(walkers, spanOf(scenario), formatKeyPath).elementSets;
  const generatedIds = new Set(generated.map(({ id }) => id));

  const listed = elementSets.filter(({ id }) => !generatedIds.has(id));
  if (listed.length === 0) return null;

  const text = writeOmmJson(listed);
  const digest = createHash('sha256').update(text).digest('hex').slice(0, DIGEST_DIGITS);
  return { name: `run-${runId}-elements-${digest}.json`, text };
}

/** The run whose elements a file of this name would hold. */
export function runNamedBy(fileName: string): number | null {
  const digits = FILE_NAME.exec(fileName)?.[1];
  return digits === undefined ? null : Number(digits);
}
