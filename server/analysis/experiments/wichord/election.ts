import { SECOND_MS } from '../../../common/time.ts';
import { GroundFaults } from '../../../twin/faults/ground-faults.ts';
import type { Experiment, Reading } from '../experiment.ts';
import { seededTrials } from '../seeded-trials.ts';
import { buildField, FIELD, RADIOS, runUntil, SKY } from './field.ts';

const SIZES = {
  small: { nodes: 8, trials: 3, radios: [RADIOS[0]] },
  full: { nodes: 50, trials: 5, radios: RADIOS },
};
const RULES = ['elected', 'steady-state'];
const SUCCESSORS = 3;
const BY_RATE = { xLabel: 'Bit rate (bit/s)', xScale: 'log' } as const;
const REGAINED = 'Time until a satellite serves again';
const REJOINED = 'Time until it is on the ring';

export const ELECTION: Experiment = {
  name: 'wichord-election',
  title: "Getting the satellite back after the gateway's failure",
  source: 'Balatsouras et al., section III-A, which calls for an election but gives none',
  setUp: (size) =>
    `${SIZES[size].nodes} nodes with ${SUCCESSORS} successors, under 24 satellites at 8,000 km. ` +
    'The gateway fails once the ring is built. Times count from then, and include the 2 s until it ' +
    'is missed. A satellite is on the ring once it has found its successor.',
  figures: [
    { name: REGAINED, unit: 's', ...BY_RATE },
    { name: REJOINED, unit: 's', ...BY_RATE },
  ],
  trials: (size, seed) => {
    const { nodes, trials, radios } = SIZES[size];
    return RULES.flatMap((rule) =>
      radios.flatMap((radio) =>
        seededTrials(trials, seed, (each) => failGateway(rule, radio, nodes, each)),
      ),
    );
  },
};

async function failGateway(
  uplink: string,
  { bitsPerS: x, lora }: (typeof RADIOS)[number],
  gateways: number,
  seed: number,
): Promise<Reading[]> {
  const subChords = [{ ...FIELD, gateways, successors: SUCCESSORS, uplink, lora }];
  const { twin, subChord } = await buildField({ ...SKY, seed, subChords });
  const { world, ground } = twin;
  const { handoffs, ringLinks } = world.recorder;
  const failedMs = world.simulator.nowMs;
  new GroundFaults(world, ground).failGateway(subChord.station.uplink ?? '', subChord);

  const timesMs = (): number[] => {
    const regained = handoffs.find(({ kind, timeMs }) => kind === 'acquire' && timeMs > failedMs);
    if (!regained) return [];
    const rejoined = ringLinks.find((link) => {
      const isOfIt = link.subChord === subChord.name && link.node === String(regained.to);
      return isOfIt && link.successor !== null && link.timeMs >= regained.timeMs;
    });
    return rejoined ? [regained.timeMs, rejoined.timeMs] : [];
  };
  runUntil(twin, () => timesMs().length > 0);

  const [regainedS, rejoinedS] = timesMs().map((timeMs) => (timeMs - failedMs) / SECOND_MS);
  return [
    { figure: REGAINED, series: uplink, x, value: regainedS },
    { figure: REJOINED, series: uplink, x, value: rejoinedS },
  ];
}
