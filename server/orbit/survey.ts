// What is worth knowing of an element file before choosing it.
import { type ElementFile, readCatalogue } from './catalogue.ts';
import { median } from './clusters.ts';
import type { SkippedRecord } from './formats/element-record.ts';

const MOST_SKIPPED_LISTED = 100;

export interface CatalogueSurvey {
  readonly satelliteCount: number;
  readonly firstEpochMs: number;
  readonly medianEpochMs: number;
  readonly lastEpochMs: number;
  readonly acceptBadChecksums: boolean;
  readonly skippedCount: number;
  /** The first of them. */
  readonly skipped: readonly SkippedRecord[];
  readonly warnings: readonly string[];
}

export function surveyCatalogue(file: ElementFile, acceptBadChecksums: boolean): CatalogueSurvey {
  const warnings: string[] = [];
  const warn = (message: string): void => void warnings.push(message);
  const { elementSets, skipped } = readCatalogue([file], { acceptBadChecksums, warn });
  const epochsMs = elementSets.map(({ epochMs }) => epochMs).sort((a, b) => a - b);

  return {
    satelliteCount: elementSets.length,
    firstEpochMs: epochsMs[0],
    medianEpochMs: median(epochsMs),
    lastEpochMs: epochsMs[epochsMs.length - 1],
    acceptBadChecksums,
    skippedCount: skipped.length,
    skipped: skipped.slice(0, MOST_SKIPPED_LISTED).map(({ line, reason }) => ({ line, reason })),
    warnings,
  };
}
