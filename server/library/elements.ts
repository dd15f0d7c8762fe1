import { existsSync } from 'node:fs';
import { z } from 'zod';
import { formatTime } from '../common/time.ts';
import { readCatalogue } from '../orbit/catalogue.ts';
import { findBundled } from '../twin/bundled.ts';
import { readArgument, timeArgument } from './arguments.ts';
import type { Catalogue, ReadOptions } from './types.ts';

const MICROSECONDS_PER_MS = 1000;

const filesSchema = z.array(z.string().min(1)).min(1);
const optionsSchema = z.strictObject({
  near: timeArgument.optional(),
  acceptBadChecksums: z.boolean().optional(),
});

/**
 * Reads TLEs, or OMM as JSON, CSV, XML or KVN.
 * @param files Paths, or names of bundled catalogues such as `oneweb-2022-06-17`.
 */
export function readElements(
  files: string | readonly string[],
  options: ReadOptions = {},
): Catalogue {
  const paths = readArgument('files', filesSchema, [files].flat()).map(pathOf);
  const { near, acceptBadChecksums } = readArgument('options', optionsSchema, options);

  const warnings: string[] = [];
  const { elementSets, skipped } = readCatalogue(paths, {
    nearMs: near,
    acceptBadChecksums,
    warn: (warning) => warnings.push(warning),
  });

  const satellites = elementSets.map(({ id, name, epochMs, ...elements }) => ({
    id,
    name,
    epoch: formatEpoch(epochMs),
    ...elements,
  }));
  return { satellites, skipped, warnings };
}

function pathOf(fileOrName: string): string {
  return existsSync(fileOrName) ? fileOrName : (findBundled('tle', fileOrName) ?? fileOrName);
}

/** Rounding an epoch to the millisecond would move its satellite by metres. */
function formatEpoch(epochMs: number): string {
  const microseconds = Math.round(epochMs * MICROSECONDS_PER_MS);
  const wholeMs = Math.floor(microseconds / MICROSECONDS_PER_MS);
  const rest = String(microseconds - wholeMs * MICROSECONDS_PER_MS).padStart(3, '0');
  return formatTime(wholeMs).replace('Z', `${rest}Z`);
}
