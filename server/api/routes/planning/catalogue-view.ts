import { z } from 'zod';
import { formatTime } from '../../../common/time.ts';
import type { CatalogueSurvey } from '../../../orbit/survey.ts';
import type { Upload } from '../../../store/catalogues.ts';
import { satelliteIdField, timeField } from '../../fields.ts';
import type { DeepReadonly } from '../../route.ts';

export const CATALOGUE_KINDS = ['bundled', 'uploaded'] as const;

export const catalogueSchema = z.object({
  name: z.string().describe("What a scenario's `elements` calls it"),
  fileName: z.string().describe('Names it too, and is what recorded scenarios call it'),
  kind: z.enum(CATALOGUE_KINDS),
  created: timeField.nullable().describe('When it was uploaded'),
  satelliteCount: z.int(),
  firstEpoch: timeField,
  medianEpoch: timeField,
  lastEpoch: timeField,
  acceptBadChecksums: z.boolean(),
  skippedCount: z.int(),
  skipped: z
    .array(z.object({ line: z.int(), reason: z.string() }))
    .describe('The first 100 records that could not be read'),
  warnings: z.array(z.string()),
});

const planeSchema = z.object({
  raanDeg: z.number(),
  satelliteIds: z.array(satelliteIdField).describe('In order along the orbit'),
  satelliteNames: z.array(z.string().nullable()).describe('In the same order'),
});

export const shellsSchema = z.object({
  time: timeField,
  medianEpoch: timeField,
  satelliteCount: z.int().describe('With those that are in no plane'),
  shells: z.array(
    z.object({ inclinationDeg: z.number(), altitudeKm: z.number(), planes: z.array(planeSchema) }),
  ),
});

export type CatalogueView = DeepReadonly<z.output<typeof catalogueSchema>>;
export type ShellsView = z.output<typeof shellsSchema>;

export function bundledView(
  name: string,
  fileName: string,
  survey: CatalogueSurvey,
): CatalogueView {
  const { firstEpochMs, medianEpochMs, lastEpochMs, ...rest } = survey;
  return {
    name,
    fileName,
    kind: 'bundled',
    created: null,
    firstEpoch: formatTime(firstEpochMs),
    medianEpoch: formatTime(medianEpochMs),
    lastEpoch: formatTime(lastEpochMs),
    ...rest,
  };
}

export function uploadView({ name, createdMs, survey }: Upload): CatalogueView {
  return { ...bundledView(name, name, survey), kind: 'uploaded', created: formatTime(createdMs) };
}
