import { type Service, satellitePackets } from '../../analysis/scene/czml.ts';
import {
  type FootprintSettings,
  footprintFeatures,
  trackFeatures,
} from '../../analysis/scene/geojson.ts';
import type { TimeSpan } from '../../common/time.ts';
import { Orbit } from '../../orbit/orbit.ts';
import { everyItem } from '../../store/every-item.ts';
import type { StoredRecording } from '../../store/stored-recording.ts';
import { defineQuery } from '../query.ts';
import { openRecording } from '../recorded-history.ts';

export type SceneStyle =
  | { readonly format: 'czml' }
  | { readonly format: 'geojson'; readonly footprint: FootprintSettings };

interface Question {
  readonly runId: number;
  readonly span: TimeSpan;
  readonly satelliteIds: readonly number[];
  readonly style: SceneStyle;
}

/** The features or packets of some satellites, each as JSON. */
export default defineQuery(import.meta.url, (question: Question, store): string[] => {
  const { span, style } = question;
  const recording = openRecording(store, question.runId);
  const wanted = new Set(question.satelliteIds);
  const orbits = recording.elementSets
    .filter(({ id }) => wanted.has(id))
    .map((set) => new Orbit(set));

  const items =
    style.format === 'czml'
      ? packetsOf(orbits, recording, span)
      : orbits.flatMap((orbit) => [
          ...trackFeatures(orbit, span),
          ...footprintFeatures(orbit, style.footprint),
        ]);
  return items.map((item) => JSON.stringify(item));
});

function packetsOf(orbits: readonly Orbit[], recording: StoredRecording, span: TimeSpan): object[] {
  const { name, subChords } = recording.scenario;
  const serving = recording.servingAt(span.fromMs);

  return orbits.flatMap((orbit) => {
    const { id } = orbit.elementSet;
    const servedAtStart = subChords.filter((_, index) => serving[index] === id);
    const sinceMs = new Map(servedAtStart.map((each) => [each.name, span.fromMs]));
    const services = servicesOf(id, sinceMs, recording, span);
    return satellitePackets(orbit, services, { name, span, subChords });
  });
}

/** @param sinceMs For each sub-chord that the satellite serves as the span begins, that time. */
function servicesOf(
  satellite: number,
  sinceMs: Map<string, number>,
  { handoffs }: StoredRecording,
  span: TimeSpan,
): Service[] {
  const services: Service[] = [];
  const changes = everyItem((paging) => handoffs.page({ span, satellite, ...paging }));

  for (const { timeMs, subChord, to } of changes) {
    services.push({ subChord, fromMs: sinceMs.get(subChord) ?? timeMs, toMs: timeMs });
    if (to === satellite) sinceMs.set(subChord, timeMs);
    else sinceMs.delete(subChord);
  }
  for (const [subChord, fromMs] of sinceMs) services.push({ subChord, fromMs, toMs: span.toMs });
  return services.filter(({ fromMs, toMs }) => fromMs < toMs);
}
