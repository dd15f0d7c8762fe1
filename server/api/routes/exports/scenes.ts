// A span of a run for other tools to draw: GeoJSON for maps and CZML for Cesium.
import { z } from 'zod';
import { openingPackets } from '../../../analysis/scene/czml.ts';
import { siteFeatures } from '../../../analysis/scene/geojson.ts';
import { SCENE_STEP_MS, type Scene } from '../../../analysis/scene/scene.ts';
import { InputError } from '../../../common/errors.ts';
import { DAY_MS, formatTime, HOUR_MS } from '../../../common/time.ts';
import scenePart, { type SceneStyle } from '../../../jobs/queries/scene-part.ts';
import servingSatellites from '../../../jobs/queries/serving-satellites.ts';
import type { StoredRecording } from '../../../store/stored-recording.ts';
import { checkInRun, findSatellite } from '../../in-run.ts';
import { timeParameter } from '../../parameters.ts';
import { maskDegOf } from '../sky/coverage.ts';
import type { Export, ExportedFile, Queries } from './export.ts';

const DEFAULT_SPAN_MS = 3 * HOUR_MS;
const LONGEST_SPAN_DAYS = 31;
const MOST_SATELLITES_BY_DEFAULT = 500;
const MOST_SATELLITE_MINUTES = 3_000_000;
const SATELLITE_MINUTES_PER_PART = 5000;
const MOST_SATELLITES_PER_PART = 50;

const sceneParameters = z.strictObject({
  from: timeParameter.optional().describe("ISO 8601; the run's start unless given"),
  to: timeParameter.optional().describe("Three hours later, or the run's end, unless given"),
  satellites: z
    .string()
    .regex(/^(?:all|serving|\d{1,9}(?:,\d{1,9})*)$/, {
      error: 'must be all, serving, or catalogue numbers with commas between them',
    })
    .optional()
    .describe(
      '`all`, `serving`, or catalogue numbers with commas. Unless given, all of a run of up to ' +
        `${MOST_SATELLITES_BY_DEFAULT}, and otherwise those that serve in the span`,
    ),
});

const mapParameters = sceneParameters.extend({
  at: timeParameter.optional().describe('The time of the footprints; `from` unless given'),
  maskDeg: z
    .string()
    .optional()
    .describe("The footprints' elevation; the median of the sites' masks unless given"),
});

type SceneParameters = z.output<typeof sceneParameters>;

/** A JSON array, with whatever surrounds it. */
interface SceneFile {
  readonly scene: Scene;
  readonly style: SceneStyle;
  readonly satellites: SceneParameters['satellites'];
  readonly opening: string;
  readonly firstItems: readonly object[];
  readonly closing: string;
}

export const GEOJSON_EXPORT: Export<z.output<typeof mapParameters>> = {
  name: 'geojson',
  summary: "A run's sites, ground tracks and footprints as GeoJSON",
  mediaTypes: ['application/geo+json'],
  parameters: mapParameters,
  open(recording, parameters, queries): ExportedFile {
    const scene = sceneOf(recording, parameters);
    const { at = scene.span.fromMs, satellites } = parameters;
    const maskDeg = maskDegOf(parameters.maskDeg, recording.scenario);
    const footprint = { timeMs: checkInRun(Math.round(at), recording.span, 'at'), maskDeg };

    const content = sceneText(recording, queries, {
      scene,
      style: { format: 'geojson', footprint },
      satellites,
      opening: '{"type":"FeatureCollection","features":[',
      firstItems: siteFeatures(scene),
      closing: ']}',
    });
    return { mediaType: this.mediaTypes[0], suffix: '.geojson', content };
  },
};

export const CZML_EXPORT: Export<SceneParameters> = {
  name: 'czml',
  summary: "A run's satellites, sites and the links between them as CZML",
  mediaTypes: ['application/json'],
  parameters: sceneParameters,
  open(recording, parameters, queries): ExportedFile {
    const scene = sceneOf(recording, parameters);
    const content = sceneText(recording, queries, {
      scene,
      style: { format: 'czml' },
      satellites: parameters.satellites,
      opening: '[',
      firstItems: openingPackets(scene),
      closing: ']',
    });
    return { mediaType: this.mediaTypes[0], suffix: '.czml', content };
  },
};

function sceneOf({ scenario, span }: StoredRecording, { from, to }: SceneParameters): Scene {
  const fromMs = checkInRun(Math.round(from ?? span.fromMs), span, 'from');
  const defaultToMs = Math.min(fromMs + DEFAULT_SPAN_MS, span.toMs);
  const toMs = checkInRun(Math.round(to ?? defaultToMs), span, 'to');

  if (toMs <= fromMs) {
    throw new InputError(`to: ${formatTime(toMs)} is not after from, ${formatTime(fromMs)}`);
  }
  if (toMs - fromMs > LONGEST_SPAN_DAYS * DAY_MS) {
    throw new InputError(`to: one file spans ${LONGEST_SPAN_DAYS} days at most`);
  }
  return { name: scenario.name, span: { fromMs, toMs }, subChords: scenario.subChords };
}

async function* sceneText(
  recording: StoredRecording,
  queries: Queries,
  file: SceneFile,
): AsyncGenerator<string> {
  const { span } = file.scene;
  const ids = await chooseSatellites(recording, queries, file);
  const minutes = Math.ceil((span.toMs - span.fromMs) / SCENE_STEP_MS);
  checkSize(ids.length, minutes);

  yield `${file.opening}\n${file.firstItems.map((item) => JSON.stringify(item)).join(',\n')}`;

  const size = Math.min(Math.ceil(SATELLITE_MINUTES_PER_PART / minutes), MOST_SATELLITES_PER_PART);
  for (let start = 0; start < ids.length; start += size) {
    const satelliteIds = ids.slice(start, start + size);
    const question = { runId: recording.runId, span, satelliteIds, style: file.style };
    const items = await queries.ask(scenePart, question);
    yield items.map((item) => `,\n${item}`).join('');
  }
  yield `\n${file.closing}\n`;
}

async function chooseSatellites(
  recording: StoredRecording,
  queries: Queries,
  { satellites, scene }: SceneFile,
): Promise<number[]> {
  const { runId, elementSets } = recording;
  const choice =
    satellites ?? (elementSets.length > MOST_SATELLITES_BY_DEFAULT ? 'serving' : 'all');
  if (choice === 'all') return elementSets.map(({ id }) => id);
  if (choice === 'serving') return queries.ask(servingSatellites, { runId, span: scene.span });

  const ids = [...new Set(choice.split(',').map(Number))];
  return ids.map((id) => findSatellite(recording, id).id).sort((a, b) => a - b);
}

function checkSize(satelliteCount: number, minutes: number): void {
  if (satelliteCount * minutes <= MOST_SATELLITE_MINUTES) return;
  const mostMinutes = Math.floor(MOST_SATELLITE_MINUTES / satelliteCount);
  throw new InputError(
    `satellites: one file holds ${satelliteCount} for ${mostMinutes} minutes at most, ` +
      `not ${minutes}; choose fewer, or a shorter span`,
  );
}
