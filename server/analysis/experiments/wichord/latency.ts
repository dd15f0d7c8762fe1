import { SECOND_MS } from '../../../common/time.ts';
import { sumOf } from '../../../twin/summary/sums.ts';
import type { Experiment, Reading } from '../experiment.ts';
import { seededTrials } from '../seeded-trials.ts';
import { buildField, FIELD, lookUpNodes, RADIOS, SKY } from './field.ts';

const SIZES = {
  small: { nodes: 8, trials: 3, lookups: 20, radios: [RADIOS[0], RADIOS[4]] },
  full: { nodes: 50, trials: 5, lookups: 200, radios: RADIOS },
};
const OFFICE = { name: 'Office', latDeg: 59.33, lonDeg: 18.07, maskDeg: 10, sensors: 0 };
const BY_RATE = { xLabel: 'Bit rate (bit/s)', xScale: 'log' } as const;

export const LATENCY: Experiment = {
  name: 'wichord-latency',
  title: 'Lookup latency against the bit rate',
  source: 'Balatsouras et al., who give the bit rates but no latencies',
  setUp: (size) =>
    `${SIZES[size].nodes} nodes with one successor, and one of 24 satellites at 8,000 km on their ` +
    `ring. They are looked up ${SIZES[size].lookups} times from inside, and as often from a wired ` +
    'sub-chord through the sky. Transmissions neither collide nor wait for a duty cycle.',
  figures: [
    { name: 'Mean latency', unit: 's', ...BY_RATE },
    { name: 'Found', unit: '%', ...BY_RATE },
  ],
  trials: (size, seed) => {
    const { nodes, trials, lookups, radios } = SIZES[size];
    return radios.flatMap((radio) =>
      seededTrials(trials, seed, (each) => time(radio, nodes, lookups, each)),
    );
  },
};

async function time(
  { bitsPerS: x, lora }: (typeof RADIOS)[number],
  gateways: number,
  count: number,
  seed: number,
): Promise<Reading[]> {
  const subChords = [{ ...FIELD, gateways, lora }, OFFICE];
  const field = await buildField({ ...SKY, seed, subChords });

  return field.twin.world.subChords.flatMap((from) => {
    const series = from === field.subChord ? 'from inside' : 'through the sky';
    const lookups = lookUpNodes(field, from, count);
    const totalS = sumOf(lookups.map(({ latencyMs }) => latencyMs)) / SECOND_MS;
    const found = lookups.filter(({ outcome }) => outcome === 'found').length;
    return [
      { figure: 'Mean latency', series, x, value: totalS / count },
      { figure: 'Found', series, x, value: (100 * found) / count },
    ];
  });
}
