import { Command } from 'commander';
import type { TimeSpan } from '../common/time.ts';
import { parseMask } from '../coverage/mask.ts';
import { type PassTable, passAt, passCount } from '../coverage/pass-table.ts';
import { type PassView, passView } from '../coverage/pass-view.ts';
import { streamPasses } from '../coverage/passes.ts';
import { addElementInput, type ElementOptions, loadElements } from './element-file.ts';
import { type Format, formatOption } from './output.ts';
import { printPasses } from './pass-list.ts';
import { type Progress, progressBar } from './progress.ts';
import {
  addSpanOptions,
  maskOption,
  minDurationOption,
  parseMinDurationS,
  parseSite,
  parseSpan,
  type SpanOptions,
  siteOption,
} from './site-options.ts';
import { threadsOption, warmUpFor } from './thread-option.ts';

interface Options extends ElementOptions, SpanOptions {
  readonly site: string;
  readonly mask: string;
  readonly minDuration: string;
  readonly threads?: number;
  readonly format: Format;
}

const PASSES_PER_WRITE = 256;

export function passesCommand(): Command {
  const command = addElementInput(new Command('passes'))
    .description('list the passes of satellites over a site')
    .addOption(siteOption().makeOptionMandatory())
    .addOption(maskOption().makeOptionMandatory());
  return addSpanOptions(command)
    .addOption(minDurationOption())
    .addOption(threadsOption())
    .addOption(formatOption())
    .action(listPasses);
}

async function listPasses(files: string[], options: Options): Promise<void> {
  const site = {
    ...parseSite(options.site),
    maskDeg: parseMask(options.mask, '--mask'),
    minDurationS: parseMinDurationS(options.minDuration),
  };
  const span = parseSpan(options);
  warmUpFor(files, options.threads);
  const { elementSets } = loadElements(files, options, span);

  const progress = progressBar('Finding passes');
  const searching = { threads: options.threads, onProgress: progress.show };
  try {
    const parts = streamPasses(elementSets, [site], span, searching);
    await printPasses(options.format, viewsOf(parts, span, progress));
  } finally {
    progress.clear();
  }
}

async function* viewsOf(
  parts: AsyncIterable<PassTable[]>,
  span: TimeSpan,
  progress: Progress,
): AsyncGenerator<PassView[]> {
  for await (const [table] of parts) {
    // The list may go to the same terminal.
    progress.clear();

    for (let first = 0; first < passCount(table); first += PASSES_PER_WRITE) {
      const length = Math.min(PASSES_PER_WRITE, passCount(table) - first);
      yield Array.from({ length }, (_, row) => passView(passAt(table, first + row), span));
    }
  }
}
