import { z } from 'zod';
import { GROUP_NAME, GROUP_NAME_RULE } from './celestrak/query.ts';
import { selectionSchema } from './selection-schema.ts';

const MOST_IN_A_SHELL = 100_000;
const SOURCE_KINDS = ['elements', 'celestrak', 'walker'] as const;

const walker = z
  .strictObject({
    name: z.string().trim().min(1).max(50).default('WALKER').describe('Opens each name'),
    pattern: z
      .enum(['delta', 'star'])
      .default('delta')
      .describe('Nodes spread over 360° (delta) or 180° (star)'),
    planes: z.int().min(1),
    satellitesPerPlane: z.int().min(1),
    inclinationDeg: z.number().min(0).max(180),
    altitudeKm: z.number().min(160).max(50_000).describe('Semi-major axis less 6,378.135 km'),
    phasing: z.int().min(0).default(0).describe("Walker's F, from 0 to planes − 1"),
    firstNodeLonDeg: z
      .number()
      .min(-180)
      .max(360)
      .default(0)
      .describe('Where the first satellite crosses the equator at the start'),
  })
  .refine(({ phasing, planes }) => phasing < planes, {
    path: ['phasing'],
    error: 'must be less than the number of planes',
  })
  .refine(({ planes, satellitesPerPlane }) => planes * satellitesPerPlane <= MOST_IN_A_SHELL, {
    error: `planes × satellitesPerPlane must be at most ${MOST_IN_A_SHELL}`,
  });

const celestrak = z.strictObject({
  group: z.string().regex(GROUP_NAME, GROUP_NAME_RULE).describe('Such as starlink'),
  supplemental: z.boolean().default(false).describe("Sets fitted to the operator's ephemerides"),
});

const file = z.string().min(1);

/** Where some of a scenario's satellites come from. */
export const sourceSchema = z
  .strictObject({
    elements: z
      .union([file, z.array(file).min(1)])
      .optional()
      .describe('An element file or a list of them, relative to the scenario or absolute'),
    celestrak: celestrak.optional().describe('A group to download'),
    walker: walker.optional().describe('A shell to generate'),
    acceptBadChecksums: z.boolean().optional(),
    select: selectionSchema.optional().describe('Which satellites take part; all by default'),
  })
  .refine((source) => SOURCE_KINDS.filter((kind) => source[kind] !== undefined).length === 1, {
    error: 'needs exactly one of elements, celestrak and walker; to mix sources, give a list',
  });

export type Source = z.output<typeof sourceSchema>;
export type WalkerShell = z.output<typeof walker>;
