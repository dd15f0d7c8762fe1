import { type Catalogue, readCatalogue } from '../orbit/catalogue.ts';
import { warn } from './output.ts';

const MOST_WARNINGS = 10;

/** Reads a command's element file, and warns of the records that had to be skipped. */
export function readElementFile(file: string, nearMs?: number): Catalogue {
  const catalogue = readCatalogue(file, nearMs);

  for (const { line, reason } of catalogue.skipped.slice(0, MOST_WARNINGS)) {
    warn(`${file}: skipped line ${line}: ${reason}`);
  }
  const untold = catalogue.skipped.length - MOST_WARNINGS;
  if (untold > 0) {
    warn(`${file}: skipped ${untold} more; "skychord elements --format json" lists them all`);
  }
  return catalogue;
}
