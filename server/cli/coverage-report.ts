import { toThousandths } from '../common/rounding.ts';
import { formatTime, SECOND_MS, type TimeSpan } from '../common/time.ts';
import type { Coverage } from '../coverage/tally.ts';
import type { Site } from '../orbit/frames.ts';
import { type Format, print } from './output.ts';

interface Findings {
  readonly sites: readonly (Site & { name: string })[];
  /** A grid's cells go by their places alone. */
  readonly isGrid: boolean;
  readonly coverages: readonly Coverage[];
  /** Null unless they were asked for. */
  readonly gaps: readonly (readonly TimeSpan[])[] | null;
}

interface GapView {
  readonly from: string;
  readonly to: string;
  readonly durationS: number;
}

const STATISTICS = [
  'passes',
  'coveredFraction',
  'gaps',
  'longestGapS',
  'meanRevisitS',
  'minInView',
  'meanInView',
  'maxInView',
] as const;
const GAP_COLUMNS = ['from', 'to', 'durationS'] as const;

/** JSON holds the gaps beside the statistics. A table or CSV lists one or the other. */
export function printCoverage(format: Format, { sites, isGrid, coverages, gaps }: Findings): void {
  const entries = sites.map(({ name, latDeg, lonDeg }, index) => ({
    name: isGrid ? undefined : name,
    latDeg,
    lonDeg,
    ...rounded(coverages[index]),
    gapList: gaps?.[index].map(gapView),
  }));
  const document = isGrid ? { cells: entries } : { sites: entries };
  const place = isGrid ? (['latDeg', 'lonDeg'] as const) : (['name'] as const);

  if (gaps) {
    const rows = entries.flatMap(({ name, latDeg, lonDeg, gapList = [] }) =>
      gapList.map((gap) => ({ name, latDeg, lonDeg, ...gap })),
    );
    print(format, { document, columns: [...place, ...GAP_COLUMNS], rows });
  } else {
    print(format, { document, columns: [...place, ...STATISTICS], rows: entries });
  }
}

/** The covered share keeps all its digits, so that only unbroken coverage is 1. */
function rounded(coverage: Coverage): Coverage {
  return {
    ...coverage,
    meanRevisitS: toThousandths(coverage.meanRevisitS),
    meanInView: Number(coverage.meanInView.toFixed(4)),
  };
}

function gapView({ fromMs, toMs }: TimeSpan): GapView {
  return { from: formatTime(fromMs), to: formatTime(toMs), durationS: (toMs - fromMs) / SECOND_MS };
}
