import { Command, Option } from 'commander';
import { InputError } from '../common/errors.ts';
import type { TimeSpan } from '../common/time.ts';
import { gridSites, measureCoverage } from '../coverage/coverage.ts';
import { type MaskedSite, parseMask } from '../coverage/mask.ts';
import { type ListedSite, readSites } from '../coverage/site-list.ts';
import type { Site } from '../orbit/frames.ts';
import { printCoverage } from './coverage-report.ts';
import { addElementInput, type ElementOptions, loadElements } from './element-file.ts';
import { type Format, formatOption, warn } from './output.ts';
import { progressBar } from './progress.ts';
import {
  addSpanOptions,
  maskOption,
  minDurationOption,
  parseBetween,
  parseMinDurationS,
  parseSite,
  parseSpan,
  type SpanOptions,
  siteOption,
} from './site-options.ts';
import { threadsOption, warmUpFor } from './thread-option.ts';

interface Options extends ElementOptions, SpanOptions {
  readonly sites?: string;
  readonly site?: string;
  readonly grid?: string;
  readonly mask?: string;
  readonly minDuration: string;
  readonly listGaps?: boolean;
  readonly threads?: number;
  readonly format: Format;
}

export function coverageCommand(): Command {
  const command = addElementInput(new Command('coverage'))
    .description('measure how well satellites cover sites, or the whole Earth')
    .addOption(new Option('--sites <csv>', 'a list with name, latDeg and lonDeg').conflicts('site'))
    .addOption(siteOption().conflicts('grid'))
    .addOption(new Option('--grid <deg>', 'cells of this size over the Earth').conflicts('sites'))
    .addOption(maskOption());
  return addSpanOptions(command)
    .addOption(minDurationOption())
    .option('--list-gaps', 'list every gap')
    .addOption(threadsOption())
    .addOption(formatOption())
    .action(reportCoverage);
}

async function reportCoverage(files: string[], options: Options): Promise<void> {
  const span = parseSpan(options);
  if (options.sites === '-' && files.includes('-')) {
    throw new InputError('--sites: standard input cannot hold both the sites and the elements');
  }

  warmUpFor(files, options.threads);
  const sites = withDefaults(listedSites(options), options);
  const { elementSets } = loadElements(files, options, span);

  const gaps = options.listGaps ? sites.map((): TimeSpan[] => []) : null;
  const progress = progressBar('Measuring coverage');
  const coverages = await measureCoverage(elementSets, sites, span, {
    threads: options.threads,
    onProgress: progress.show,
    onGap: gaps ? (site, gap) => gaps[site].push(gap) : undefined,
  }).finally(progress.clear);

  printCoverage(options.format, { sites, isGrid: options.grid !== undefined, coverages, gaps });
}

function listedSites({ sites, site, grid }: Options): ListedSite[] {
  const plain = (place: Site, name: string): ListedSite => ({
    ...place,
    name,
    mask: null,
    minDurationS: null,
  });

  if (sites !== undefined) return readSites(sites, warn);
  if (site !== undefined) return [plain(parseSite(site), site)];
  if (grid === undefined) throw new InputError('say where, with --sites, --site or --grid');

  const cellDeg = parseBetween(grid, '--grid: the size in degrees', 0, 180);
  return gridSites(cellDeg, '--grid').map((cell) => plain(cell, 'the grid'));
}

/** The options stand in where a site has no value of its own. */
function withDefaults(
  sites: readonly ListedSite[],
  options: Options,
): (MaskedSite & { name: string })[] {
  const defaultMask = options.mask === undefined ? null : parseMask(options.mask, '--mask');
  const defaultDurationS = parseMinDurationS(options.minDuration);

  return sites.map(({ mask, minDurationS, ...site }) => {
    const maskDeg = mask ?? defaultMask;
    if (maskDeg === null) throw new InputError(`--mask is needed, since ${site.name} has no mask`);
    return { ...site, maskDeg, minDurationS: minDurationS ?? defaultDurationS };
  });
}
