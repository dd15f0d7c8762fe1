import { z } from 'zod';
import type { Pass } from '../api/public-types.ts';
import { DAY_MS } from '../common/time.ts';
import { maskSchema } from '../coverage/mask-schema.ts';
import { passAt, passCount } from '../coverage/pass-table.ts';
import { passView } from '../coverage/pass-view.ts';
import { streamPasses } from '../coverage/passes.ts';
import { ageWarning } from '../orbit/element-age.ts';
import { subChordSchema } from '../twin/schema/sub-chord.ts';
import { readArgument, timeArgument } from './arguments.ts';
import type { ElementSet, FoundPasses, Site, Span } from './types.ts';

const LONGEST_SPAN_DAYS = 366;

const elementSetSchema = z
  .object({
    id: z.int().min(0),
    name: z.string().nullable(),
    epoch: timeArgument,
    meanMotionRevPerDay: z.number().positive(),
    eccentricity: z.number().min(0).lt(1),
    inclinationDeg: z.number().min(0).max(180),
    raanDeg: z.number(),
    argOfPerigeeDeg: z.number(),
    meanAnomalyDeg: z.number(),
    bstarPerEarthRadius: z.number(),
  })
  .transform(({ epoch, ...elements }) => ({ ...elements, epochMs: epoch }));

const satellitesSchema = z
  .array(elementSetSchema)
  .refine((sets) => new Set(sets.map(({ id }) => id)).size === sets.length, 'two have the same id');

const { latDeg, lonDeg, heightM, minDurationS } = subChordSchema.shape;
const siteSchema = z.strictObject({ latDeg, lonDeg, heightM, maskDeg: maskSchema, minDurationS });

const spanSchema = z
  .strictObject({ from: timeArgument, to: timeArgument })
  .transform(({ from, to }) => ({ fromMs: Math.round(from), toMs: Math.round(to) }))
  .refine(({ fromMs, toMs }) => fromMs < toMs, '"to" is not after "from"')
  .refine(
    ({ fromMs, toMs }) => toMs - fromMs <= LONGEST_SPAN_DAYS * DAY_MS,
    `"to" is more than ${LONGEST_SPAN_DAYS} days after "from"`,
  );

/** Every pass of the satellites over a site. One that is under way at an end of the span is cut. */
export async function findPasses(
  satellites: readonly ElementSet[],
  site: Site,
  span: Span,
): Promise<FoundPasses> {
  const sets = readArgument('satellites', satellitesSchema, satellites);
  const sites = [readArgument('site', siteSchema, site)];
  const searched = readArgument('span', spanSchema, span);

  const passes: Pass[] = [];
  for await (const [table] of streamPasses(sets, sites, searched)) {
    for (let row = 0; row < passCount(table); row++) {
      passes.push(passView(passAt(table, row), searched));
    }
  }

  const aged = ageWarning(sets, searched);
  return { passes, warnings: aged ? [aged] : [] };
}
