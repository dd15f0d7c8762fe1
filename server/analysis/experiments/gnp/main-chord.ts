import { Random } from '../../../common/random.ts';
import type { Experiment, Figure, Reading } from '../experiment.ts';
import { computeScenario } from '../scenario-run.ts';
import { seededTrials } from '../seeded-trials.ts';

const SIZES = {
  small: { planes: 24, satellitesPerPlane: 24, lookups: 60, trials: 3 },
  full: { planes: 72, satellitesPerPlane: 22, lookups: 500, trials: 5 },
};
const SITES = 8;

const LATENCY: Figure = { name: 'Mean latency of a lookup', unit: 'ms' };
const STRETCH: Figure = { name: 'Stretch', unit: '' };

const VARIANTS = {
  'SHA-1': { identifiers: 'sha1', proximityFingers: false },
  location: { identifiers: 'location', proximityFingers: false },
  'SHA-1, near fingers': { identifiers: 'sha1', proximityFingers: true },
  'location, near fingers': { identifiers: 'location', proximityFingers: true },
};

async function trial(
  { lookups, trials: _, ...shell }: (typeof SIZES)['full'],
  seed: number,
): Promise<Reading[]> {
  const random = new Random(seed, 'sites');
  const subChords = Array.from({ length: SITES }, (_site, index) => ({
    name: `Site ${index + 1}`,
    latDeg: 100 * random.fraction() - 50,
    lonDeg: 360 * random.fraction() - 180,
    maskDeg: 10,
  }));

  const readings: Reading[] = [];
  for (const [series, chord] of Object.entries(VARIANTS)) {
    const { summary } = await computeScenario({
      start: '2026-01-01T00:00:00Z',
      durationS: 300,
      seed,
      constellation: { walker: { ...shell, inclinationDeg: 53, altitudeKm: 550, phasing: 1 } },
      chord,
      subChords,
      traffic: { lookups },
    });
    const { meanLatencyMs, stretch } = summary.lookups;
    readings.push(
      { figure: LATENCY.name, series, value: meanLatencyMs ?? Number.NaN },
      { figure: STRETCH.name, series, value: stretch ?? Number.NaN },
    );
  }
  return readings;
}

export const MAIN_CHORD_IDS: Experiment = {
  name: 'gnp-main-chord',
  title: 'Identifiers by location on the main chord',
  source: 'The GNP Chord paper, carried over to satellites',
  setUp(size) {
    const { planes, satellitesPerPlane, lookups } = SIZES[size];
    return (
      `${lookups} lookups through the directory between ${SITES} random sites, under ${planes} planes ` +
      `of ${satellitesPerPlane} satellites. No paper gives a figure for this.`
    );
  },
  figures: [LATENCY, STRETCH],
  trials: (size, seed) => seededTrials(SIZES[size].trials, seed, (own) => trial(SIZES[size], own)),
};
