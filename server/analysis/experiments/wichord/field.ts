// The run that WiCHORD's experiments share: a LoRa sub-chord that builds its ring and is then asked.
import { Random } from '../../../common/random.ts';
import { SECOND_MS } from '../../../common/time.ts';
import { loadUntrustedScenario } from '../../../twin/run-input.ts';
import type { Lookup } from '../../../twin/run-result.ts';
import type { SubChord } from '../../../twin/sub-chord.ts';
import { startTwin, type Twin } from '../../../twin/twin.ts';

const STEP_MS = 10 * SECOND_MS;
const DURATION_S = 7200;

export const FIELD = { name: 'Field', latDeg: 38.25, lonDeg: 21.73, maskDeg: 10, successors: 1 };

/** From 250 bit/s to 50 kbit/s, by the nominal rates of LoRaWAN in Europe. */
export const RADIOS = [
  { bitsPerS: 250, lora: { spreadingFactor: 12 } },
  { bitsPerS: 980, lora: { spreadingFactor: 10 } },
  { bitsPerS: 5470, lora: { spreadingFactor: 7 } },
  { bitsPerS: 11_000, lora: { spreadingFactor: 7, bandwidthKHz: 250 } },
  { bitsPerS: 50_000, lora: { fsk: true } },
];

/** High enough for the sites never to be without a satellite. */
export const SKY = {
  constellation: {
    walker: { planes: 4, satellitesPerPlane: 6, inclinationDeg: 55, altitudeKm: 8000, phasing: 1 },
  },
  network: { laserRangeKm: 25_000 },
};

export interface Field {
  readonly twin: Twin;
  readonly subChord: SubChord;
}

/** Runs a scenario until its first sub-chord has built its ring. */
export async function buildField(settings: object): Promise<Field> {
  const scenario = { start: '2026-01-01T00:00:00Z', durationS: DURATION_S, ...settings };
  const { input } = loadUntrustedScenario(JSON.stringify(scenario), 'the experiment');
  const twin = await startTwin(input, { journalsNodes: false });
  const [subChord] = twin.world.subChords;

  runUntil(twin, () => subChord.activities.some((each) => Boolean(each.figures().buildS)));
  return { twin, subChord };
}

export function runUntil({ world }: Twin, isDone: () => boolean): void {
  const { simulator, span } = world;
  while (!isDone()) {
    if (simulator.nowMs >= span.toMs) throw new Error('the run ended before the trial');
    simulator.runUntil(simulator.nowMs + STEP_MS);
  }
}

/** Has random gateways of a sub-chord look up random nodes of the field, but never themselves. */
export function lookUpNodes({ twin, subChord }: Field, from: SubChord, count: number): Lookup[] {
  const { recorder, scenario } = twin.world;
  const random = new Random(scenario.seed, `questions of ${from.name}`);
  for (let asked = 0; asked < count; asked++) {
    const slot = random.below(subChord.gateways.length);
    const gateway = random.pick(from.gateways.filter((each) => each !== subChord.gateways[slot]));
    twin.operations.lookUp({ subChord: from, gateway }, subChord.sensors[slot].key);
  }

  runUntil(twin, () => recorder.lookupsUnderWay === 0);
  return recorder.lookups().slice(-count);
}
