import { Random } from '../../../common/random.ts';
import { MINUTE_MS, SECOND_MS } from '../../../common/time.ts';
import type { PassTable } from '../../../coverage/pass-table.ts';
import { meanOf } from '../../estimate.ts';
import type { Experiment, Figure, Reading } from '../experiment.ts';
import { computeScenario } from '../scenario-run.ts';
import { seededTrials } from '../seeded-trials.ts';
import { DISSERTATION } from './measures.ts';

const SIZES = {
  small: { planes: 24, satellitesPerPlane: 24, minutes: 40, trials: 3 },
  full: { planes: 32, satellitesPerPlane: 64, minutes: 90, trials: 5 },
};
const START_MS = Date.UTC(2026, 0, 1);
/** Longer than any pass: those at the ends of a run are cut short. */
const MARGIN_MS = 10 * MINUTE_MS;
const STEP_MS = 5 * SECOND_MS;

const KEPT: Figure = {
  name: 'Chance that the link is kept',
  unit: '%',
  xLabel: "Share of the successor's pass that remains",
  published: ({ x }) => (x === 0.5 ? 50 : null),
  tolerance: 0.1,
};

/** Over every ordered pair of satellites in view: by their hashes, any can be the other's successor. */
function readingsOf({ riseMs, setMs }: PassTable, endMs: number): Reading[] {
  const byTenths: number[][] = Array.from({ length: 11 }, () => []);
  for (let nowMs = START_MS + MARGIN_MS; nowMs < endMs - MARGIN_MS; nowMs += STEP_MS) {
    const inView = [...riseMs.keys()].filter((at) => riseMs[at] <= nowMs && nowMs < setMs[at]);
    for (const successor of inView) {
      const remaining = (setMs[successor] - nowMs) / (setMs[successor] - riseMs[successor]);
      const others = inView.filter((at) => at !== successor);
      const kept = others.map((at) => (setMs[successor] > setMs[at] ? 100 : 0));
      byTenths[Math.round(10 * remaining)].push(...kept);
    }
  }
  return byTenths.flatMap((kept, tenths) =>
    kept.length === 0 ? [] : { figure: KEPT.name, x: tenths / 10, value: meanOf(kept) },
  );
}

export const KEPT_LINKS: Experiment = {
  name: 'multi-chord-links',
  title: 'Keeping a link, against the time that remains',
  source: `${DISSERTATION}, section 5.2 and Fig. 5-8`,
  setUp(size) {
    const { planes, satellitesPerPlane, minutes } = SIZES[size];
    return (
      `${planes} planes of ${satellitesPerPlane} satellites pass for ${minutes} minutes over a random ` +
      'site between 30° and 50° north. The dissertation defines its measure loosely. Here a session is ' +
      'a pass, and a satellite keeps its link if its successor stays in view for as long as it does.'
    );
  },
  figures: [KEPT],
  trials(size, seed) {
    const { trials, minutes, ...shell } = SIZES[size];
    return seededTrials(trials, seed, async (own) => {
      const random = new Random(own, 'site');
      const site = { latDeg: 30 + 20 * random.fraction(), lonDeg: 360 * random.fraction() - 180 };
      const { passes } = await computeScenario({
        start: new Date(START_MS).toISOString(),
        durationS: (minutes * MINUTE_MS) / SECOND_MS,
        constellation: { walker: { ...shell, inclinationDeg: 53, altitudeKm: 550, phasing: 1 } },
        subChords: [{ name: 'Site', ...site, gateways: 1, sensors: 0 }],
      });
      return readingsOf(passes[0], START_MS + minutes * MINUTE_MS);
    });
  },
};
