import { Random } from '../../../common/random.ts';
import { gatewayAddress } from '../../../twin/names.ts';
import type { RunResult } from '../../../twin/run-result.ts';
import { gainOf } from '../../estimate.ts';
import type { Experiment, Figure, Reading } from '../experiment.ts';
import { ANY_PLACE, computeScenario, figureOf, ON_THE_GROUND } from '../scenario-run.ts';
import { seededTrials } from '../seeded-trials.ts';

const SIZES = {
  small: { nodes: [50], durationS: 60, trials: 3 },
  full: { nodes: [50, 100, 150, 200], durationS: 300, trials: 3 },
};
/** Each node publishes so many objects, and looks for as many. */
const OBJECTS_EACH = 2;

const PLAIN = 'plain Chord';
const VARIANTS = {
  [PLAIN]: { identifiers: 'sha1' },
  'GNP Chord': { identifiers: 'location' },
  // The paper's simulation reads its identifiers from a file that was made beforehand.
  'GNP Chord, never renewed': { identifiers: 'location', renewAfterHops: 1000 },
};

interface Measure {
  readonly figure: Figure;
  /** The paper's saving in per cent. It does not always say which kind of hop it counts. */
  readonly claimed: number;
  read(run: RunResult): number;
}

function hopsOf(name: string, key: string, claimed: number): Measure {
  return {
    figure: { name, unit: 'hops', xLabel: 'Nodes' },
    claimed,
    read: (run) => figureOf(run, key),
  };
}

const MEASURES: readonly Measure[] = [
  hopsOf('Overlay hops to publish', 'overlayHopsPerWrite', 24),
  hopsOf('Radio hops to publish', 'radioHopsPerWrite', 24),
  hopsOf('Overlay hops to query', 'overlayHopsPerRead', 13),
  hopsOf('Radio hops to query', 'radioHopsPerRead', 13),
  {
    figure: { name: 'Transmissions', unit: 'thousands', xLabel: 'Nodes' },
    claimed: 6.5,
    read: ({ summary }) => summary.messages / 1000,
  },
];

function savingOf(variant: string): Figure {
  return {
    name: `Saved by ${variant}`,
    unit: '%',
    published: ({ series }) =>
      MEASURES.find(({ figure }) => figure.name === series)?.claimed ?? null,
    tolerance: 0.25,
  };
}

const SUCCESS: Figure = {
  name: 'Queries that succeed',
  unit: '%',
  xLabel: 'Nodes',
  // "Above 90 %".
  published: ({ series }) => (series === PLAIN ? null : 95),
  tolerance: 5 / 95,
};

/** Objects are published in the first half of the run, and sought in the second. */
function operationsOf(field: string, nodes: number, durationS: number, seed: number): object[] {
  const random = new Random(seed, 'objects');
  const count = OBJECTS_EACH * nodes;
  const withinHalfS = (): number => (0.05 + 0.4 * random.fraction()) * durationS;

  return Array.from({ length: count }, (_, index) => {
    const from = gatewayAddress(field, 1 + (index % nodes));
    return [
      { atS: withinHalfS(), do: 'insert', from, key: `object-${index}`, value: from },
      {
        atS: durationS / 2 + withinHalfS(),
        do: 'lookup',
        from,
        key: `object-${random.below(count)}`,
      },
    ];
  }).flat();
}

async function trial(x: number, durationS: number, seed: number): Promise<Reading[]> {
  const readings: Reading[] = [];
  // Ids by address follow from the name, and each trial needs a ring of its own.
  const name = `Field ${seed}`;
  let plain: RunResult | undefined;

  for (const [series, mobile] of Object.entries(VARIANTS)) {
    const run = await computeScenario({
      ...ON_THE_GROUND,
      durationS,
      seed,
      chord: { successors: 4, stabilizeEveryS: 10 },
      subChords: [{ name, ...ANY_PLACE, gateways: x, sensors: 0, mobile }],
      traffic: { operations: operationsOf(name, x, durationS, seed) },
    });
    const { found, total } = run.summary.lookups;
    readings.push({ figure: SUCCESS.name, series, x, value: (100 * found) / total });

    for (const { figure, read } of MEASURES) {
      readings.push({ figure: figure.name, series, x, value: read(run) });
      if (!plain) continue;
      const value = gainOf(read(run), read(plain));
      readings.push({ figure: savingOf(series).name, series: figure.name, value });
    }
    plain ??= run;
  }
  return readings;
}

export const MOBILE_NODES: Experiment = {
  name: 'gnp-mobile',
  title: 'Identifiers by location among moving nodes',
  source: 'The GNP Chord paper, section IV',
  setUp: (size) =>
    `Nodes move at 9 m/s for ${SIZES[size].durationS} s, where the paper has an hour. It gives no ` +
    'field: ours is 1 km square, with a radio range of 250 m and no collisions. Nodes stabilize and ' +
    `ping 6 landmarks every 10 s. Each publishes ${OBJECTS_EACH} objects and looks for as many. All ` +
    'variants meet the same walks, and savings are pooled over the sizes.',
  figures: [
    ...Object.keys(VARIANTS).slice(1).map(savingOf),
    SUCCESS,
    ...MEASURES.map(({ figure }) => figure),
  ],
  trials(size, seed) {
    const { nodes, durationS, trials } = SIZES[size];
    return nodes.flatMap((x) => seededTrials(trials, seed + x, (own) => trial(x, durationS, own)));
  },
};
