import { Command } from 'commander';
import { InputError } from '../common/errors.ts';
import { DAY_MS, formatTime, parseTime, type TimeSpan } from '../common/time.ts';
import { passAt, passCount } from '../coverage/pass-table.ts';
import { passView } from '../coverage/pass-view.ts';
import { findPasses } from '../coverage/passes.ts';
import { readElementFile } from './element-file.ts';
import { type Format, formatOption, print } from './output.ts';
import { parseMaskDeg, parseSite } from './site-options.ts';

interface Options {
  readonly site: string;
  readonly mask: string;
  readonly from: string;
  readonly to: string;
  readonly format: Format;
}

/** A longer span is most likely a mistyped year. */
const LONGEST_SPAN_DAYS = 366;

const COLUMNS = [
  'satelliteId',
  'rise',
  'peak',
  'set',
  'peakElevationDeg',
  'riseAzimuthDeg',
  'setAzimuthDeg',
  'clippedStart',
  'clippedEnd',
] as const;

export function passesCommand(): Command {
  return new Command('passes')
    .description('list the passes of satellites over a site')
    .argument('<file>', 'TLEs, with or without names')
    .requiredOption('--site <lat,lon[,heightM]>', 'degrees north and east, and metres (WGS 84)')
    .requiredOption('--mask <deg>', 'the lowest usable elevation')
    .requiredOption('--from <time>', 'the start (ISO 8601; UTC unless it names a zone)')
    .requiredOption('--to <time>', 'the end')
    .addOption(formatOption())
    .action(listPasses);
}

async function listPasses(file: string, options: Options): Promise<void> {
  const site = { ...parseSite(options.site), maskDeg: parseMaskDeg(options.mask) };
  const span = parseSpan(options);
  const { elementSets } = readElementFile(file, span.fromMs);

  const [table] = await findPasses(elementSets, [site], span);
  const passes = Array.from({ length: passCount(table) }, (_, row) =>
    passView(passAt(table, row), span),
  );
  print(options.format, { document: { passes }, columns: COLUMNS, rows: passes });
}

function parseSpan(options: Options): TimeSpan {
  const fromMs = Math.round(parseTime(options.from, '--from'));
  const toMs = Math.round(parseTime(options.to, '--to'));

  const to = `--to: ${formatTime(toMs)}`;
  const from = `--from, ${formatTime(fromMs)}`;
  if (toMs <= fromMs) throw new InputError(`${to} is not after ${from}`);
  if (toMs - fromMs > LONGEST_SPAN_DAYS * DAY_MS) {
    throw new InputError(`${to} is more than ${LONGEST_SPAN_DAYS} days after ${from}`);
  }
  return { fromMs, toMs };
}
