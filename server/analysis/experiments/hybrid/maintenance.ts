import type { Experiment, Figure, Reading } from '../experiment.ts';
import { figureOf } from '../scenario-run.ts';
import { seededTrials } from '../seeded-trials.ts';
import { COMMON_SET_UP, runBoth, SOURCE } from './paired-runs.ts';

/** A tenth of the nodes are static. */
interface Case {
  readonly series: string;
  readonly nodes: number;
  readonly objects: number;
  readonly durationS: number;
  readonly staticS: number;
  readonly temporaryS: number;
  readonly trials: number;
}

const FIRST = { series: 'scenario 1', nodes: 100, objects: 10, durationS: 14_400, staticS: 1800 };
const SECOND = { series: 'scenario 2', nodes: 200, objects: 1, durationS: 7200, temporaryS: 300 };

const CASES: Record<'small' | 'full', readonly Case[]> = {
  small: [{ ...FIRST, nodes: 50, durationS: 3600, staticS: 600, temporaryS: 200, trials: 3 }],
  full: [
    ...[1800, 1200, 600].map((temporaryS) => ({ ...FIRST, temporaryS, trials: 5 })),
    { ...SECOND, staticS: 300, trials: 3 },
    { ...SECOND, staticS: 1200, trials: 4 },
    { ...SECOND, staticS: 3000, trials: 8 },
  ],
};

const SHARE: Figure = {
  name: "Moved references, over plain Chord's",
  unit: '',
  xLabel: 'α',
  published: ({ x = 1 }) => 1 / x,
  tolerance: 0.15,
};
const TIMES_ALPHA: Figure = {
  ...SHARE,
  name: 'The same, times the α that the run turned out to have',
  published: () => 1,
};

/** The mean online time of all is a mean over lives, of which the short ones have more. */
function alphaOf({ staticS, temporaryS }: Case): number {
  return Number((0.1 + (0.9 * staticS) / temporaryS).toFixed(2));
}

async function trial(setting: Case, seed: number): Promise<Reading[]> {
  const { series, nodes, objects, durationS, staticS, temporaryS } = setting;
  const classes = [
    { name: 'static', nodes: nodes / 10, static: true, meanOnlineS: staticS, objects },
    { name: 'temporary', nodes: nodes - nodes / 10, meanOnlineS: temporaryS, objects },
  ];
  const { hybrid, plain } = await runBoth({ durationS, distinctObjects: 1_000_000, classes }, seed);

  const share = figureOf(hybrid, 'movedKeys') / figureOf(plain, 'movedKeys');
  const at = { series, x: alphaOf(setting) };
  return [
    { figure: SHARE.name, ...at, value: share },
    { figure: TIMES_ALPHA.name, ...at, value: share * figureOf(hybrid, 'alpha') },
  ];
}

export const MAINTENANCE: Experiment = {
  name: 'hybrid-maintenance',
  title: 'References moved by joins and leaves',
  source: `${SOURCE}, scenarios 1 and 2`,
  setUp: (size) =>
    (size === 'small'
      ? 'Half the nodes of scenario 1, with a third of its online times, for an hour. '
      : `Scenario 1 is as published. Scenario 2 has ${SECOND.nodes} nodes for the paper's 1,000. `) +
    `α is the static nodes' mean online time over that of all. ${COMMON_SET_UP}`,
  figures: [SHARE, TIMES_ALPHA],
  trials: (size, seed) =>
    CASES[size].flatMap((each) => seededTrials(each.trials, seed, (own) => trial(each, own))),
};
