import type { Experiment, Figure, Reading } from '../experiment.ts';
import { computeScenario } from '../scenario-run.ts';
import { seededTrials } from '../seeded-trials.ts';
import { DISSERTATION } from './measures.ts';

const SATELLITES = 64;
const SIZES = {
  small: { failed: [1], trials: 3 },
  full: { failed: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10], trials: 10 },
};
const ONE_PLANE = 'one plane';
const SHELLS = {
  [ONE_PLANE]: { planes: 1, satellitesPerPlane: 64, inclinationDeg: 53, altitudeKm: 550 },
  'four planes': { planes: 4, satellitesPerPlane: 16, inclinationDeg: 53, altitudeKm: 1200 },
};
const PROMPT_S = 4;

const TIME: Figure = {
  name: 'Time to stabilize',
  unit: 's',
  xLabel: 'Failed satellites',
  // "4 to 5 seconds".
  published: ({ series }) => (series === ONE_PLANE ? 4.5 : null),
  tolerance: 0.5 / 4.5,
};
const PROMPT: Figure = {
  name: `Stable within ${PROMPT_S} s of 10 failures`,
  unit: '%',
  published: ({ series }) => (series === ONE_PLANE ? 90 : null),
  tolerance: 0.1,
};

async function trial(series: string, walker: object, x: number, seed: number): Promise<Reading[]> {
  const { events } = await computeScenario({
    start: '2026-01-01T00:00:00Z',
    durationS: 180,
    seed,
    constellation: { walker },
    subChords: [{ name: 'Cairo', latDeg: 30.0444, lonDeg: 31.2357, gateways: 1, sensors: 0 }],
    faults: [{ kind: 'share', share: x / SATELLITES, atS: 1 }],
  });

  const [seconds] = events.flatMap((event) => (event.kind === 'fault' ? [event.stabilizeS] : []));
  if (seconds === null) throw new Error('the main chord did not stabilize');
  const time = { figure: TIME.name, series, x, value: seconds };
  const prompt = { figure: PROMPT.name, series, value: seconds <= PROMPT_S ? 100 : 0 };
  return x === 10 ? [time, prompt] : [time];
}

export const FAILED_SATELLITES: Experiment = {
  name: 'multi-chord-failures',
  title: 'Stabilization after satellites fail',
  source: `${DISSERTATION}, section 5.1`,
  setUp: () =>
    `A scenario of ${SATELLITES} satellites with the default settings, of which some crash at once. ` +
    'The time runs until every table of the main chord is right, and includes 2 s to notice and ' +
    "2 s for each time-out. The dissertation's one plane is a bare ring of lasers, which two " +
    'failures cut in pieces, so four planes at 1,200 km are shown too.',
  figures: [TIME, PROMPT],
  trials(size, seed) {
    const { failed, trials } = SIZES[size];
    return Object.entries(SHELLS).flatMap(([series, walker]) =>
      failed.flatMap((x) => seededTrials(trials, seed, (own) => trial(series, walker, x, own))),
    );
  },
};
