import { Command } from 'commander';
import { formatTime } from '../common/time.ts';
import { parseMask } from '../coverage/mask.ts';
import { dopplerShiftHz, type Observation, observePass } from '../coverage/observation.ts';
import { passAt, passCount } from '../coverage/pass-table.ts';
import { passView } from '../coverage/pass-view.ts';
import { findPasses } from '../coverage/passes.ts';
import { Orbit } from '../orbit/orbit.ts';
import { findSatellite } from '../orbit/select.ts';
import { addElementInput, type ElementOptions, loadElements } from './element-file.ts';
import { type Cell, type Format, formatOption, print, warn } from './output.ts';
import {
  addSpanOptions,
  maskOption,
  parseBetween,
  parseSite,
  parseSpan,
  type SpanOptions,
  siteOption,
} from './site-options.ts';

interface Options extends ElementOptions, SpanOptions {
  readonly satellite: string;
  readonly site: string;
  readonly mask: string;
  readonly step: string;
  readonly frequencyMhz?: string;
  readonly format: Format;
}

const HZ_PER_MHZ = 1e6;
const COLUMNS = ['pass', 'time', 'azimuthDeg', 'elevationDeg', 'rangeKm', 'rangeRateKmS', 'sunlit'];

export function trackCommand(): Command {
  const command = addElementInput(new Command('track'))
    .description("follow one satellite's passes: pointing, range, Doppler shift and sunlight")
    .requiredOption('--satellite <id>', 'its catalogue number or whole name')
    .addOption(siteOption().makeOptionMandatory())
    .addOption(maskOption().makeOptionMandatory());
  return addSpanOptions(command)
    .option('--step <seconds>', 'the time between samples', '10')
    .option('--frequency-mhz <mhz>', 'adds the Doppler shift at this frequency')
    .addOption(formatOption())
    .action(track);
}

async function track(files: string[], options: Options): Promise<void> {
  const site = { ...parseSite(options.site), maskDeg: parseMask(options.mask, '--mask') };
  const span = parseSpan(options);
  const stepS = parseBetween(options.step, '--step: the time in seconds', 0.1, 86_400);
  const frequencyHz = parseFrequencyHz(options.frequencyMhz);
  const { elementSets } = loadElements(files, options, span);
  const set = findSatellite('--satellite', options.satellite, elementSets);

  const orbit = new Orbit(set);
  const [table] = await findPasses([set], [site], span);
  const passes = Array.from({ length: passCount(table) }, (_, row) => {
    const pass = passAt(table, row);
    const samples = observePass(orbit, site, pass, stepS).map((seen) => view(seen, frequencyHz));
    return { ...passView(pass, span), samples };
  });
  if (passes.length === 0) warn(`${set.name ?? set.id} is never above the mask in that span`);

  print(options.format, {
    document: { passes },
    columns: frequencyHz === null ? COLUMNS : [...COLUMNS, 'dopplerHz'],
    rows: passes.flatMap(({ samples }, index) =>
      samples.map((row) => ({ pass: index + 1, ...row })),
    ),
  });
}

function parseFrequencyHz(textMhz: string | undefined): number | null {
  if (textMhz === undefined) return null;
  return HZ_PER_MHZ * parseBetween(textMhz, '--frequency-mhz: the frequency in MHz', 1, 300_000);
}

function view(seen: Observation, frequencyHz: number | null): Record<string, Cell> {
  const rounded = (value: number, decimals: number): number => Number(value.toFixed(decimals));
  return {
    time: formatTime(seen.timeMs),
    azimuthDeg: rounded(seen.azimuthDeg, 3) % 360,
    elevationDeg: rounded(seen.elevationDeg, 3),
    rangeKm: rounded(seen.rangeKm, 3),
    rangeRateKmS: rounded(seen.rangeRateKmS, 6),
    sunlit: seen.sunlit,
    dopplerHz: frequencyHz === null ? undefined : rounded(dopplerShiftHz(seen, frequencyHz), 1),
  };
}
