// What the commands that read element files share.
import type { Command } from 'commander';
import type { TimeSpan } from '../common/time.ts';
import { type Catalogue, readCatalogue } from '../orbit/catalogue.ts';
import { ageWarning } from '../orbit/element-age.ts';
import { warn } from './output.ts';

export interface ElementOptions {
  readonly acceptBadChecksums?: boolean;
}

const MOST_WARNINGS = 10;

export function addElementInput(command: Command): Command {
  return command
    .argument('<files...>', 'TLE, or OMM as JSON, CSV, XML or KVN; - is standard input')
    .option('--accept-bad-checksums', 'use TLEs whose checksum is wrong or missing');
}

/**
 * Reads a command's element files, and warns of skipped records and of aged elements.
 * @param span The times that the command is asked about, if any.
 */
export function loadElements(
  files: readonly string[],
  { acceptBadChecksums }: ElementOptions,
  span: TimeSpan | null,
): Catalogue {
  const catalogue = readCatalogue(files, { nearMs: span?.fromMs, acceptBadChecksums, warn });
  warnOfSkipped(catalogue.skipped);

  const aged = span && ageWarning(catalogue.elementSets, span);
  if (aged) warn(aged);
  return catalogue;
}

function warnOfSkipped(skipped: Catalogue['skipped']): void {
  for (const { file, line, reason } of skipped.slice(0, MOST_WARNINGS)) {
    warn(`${file}: skipped line ${line}: ${reason}`);
  }
  const untold = skipped.length - MOST_WARNINGS;
  if (untold > 0) warn(`skipped ${untold} more; "skychord elements --format json" lists them all`);
}
