import { expect, test } from 'vitest';
import { loadUntrustedScenario } from '../../../../server/twin/run-input.ts';
import {
  BARCELONA,
  BOTH_COVERED,
  CAIRO,
  passesOf,
  run,
  servingAt,
  successorsAt,
} from '../../../support/twin.ts';

const NEIGHBOURS = ['A', 'B', 'C', 'D'].map((name) => ({ ...BARCELONA, name, gateways: 3 }));
const contention = (handoff) =>
  run({
    ...BOTH_COVERED,
    subChords: NEIGHBOURS,
    handoff: { slotsPerSatellite: 1, ...handoff },
    traffic: { lookups: 500 },
  });
const ofKind = ({ events }, wanted) => events.filter(({ kind }) => kind === wanted);

test('sub-chords that find every satellite full merge, and so stay connected', async () => {
  const result = await contention({});
  const passes = passesOf(result.passes[0]);

  expect(ofKind(result, 'merge').length).toBeGreaterThan(5);
  for (const { timeMs, subChord, host, satelliteId, messages } of ofKind(result, 'merge')) {
    const inView = passes.filter(({ riseMs, setMs }) => riseMs <= timeMs && timeMs < setMs);
    expect(inView.map((pass) => pass.satelliteId)).toContain(satelliteId);
    expect(messages).toBeGreaterThan(0);

    const split = ofKind(result, 'split').find(
      (e) => e.subChord === subChord && e.timeMs >= timeMs,
    );
    if (split && split.timeMs < timeMs + 1000) continue;
    expect(servingAt(result, subChord, timeMs)).toBeNull();
    expect([...successorsAt(result, host, timeMs + 900).keys()]).toContain(`${subChord}#3`);
  }
  expect(result.summary.subChords.map(({ outages }) => outages)).toEqual([0, 0, 0, 0]);
  expect(result.summary.lookups.found).toBe(500);
  expect(result.summary.keys).toMatchObject({ lost: 0, moved: 0 });
});

test('they split off for a satellite of their own, or on losing the common one', async () => {
  const far = { ...BARCELONA, name: 'Rome', latDeg: 41.9, lonDeg: 12.5 };
  const result = await run({ subChords: [BARCELONA, far], handoff: { slotsPerSatellite: 1 } });
  const splits = ofKind(result, 'split');

  expect(new Set(splits.map(({ reason }) => reason))).toEqual(
    new Set(['own-satellite', 'no-common-satellite']),
  );
  for (const { timeMs, subChord, host, reason } of splits) {
    if (reason === 'own-satellite') expect(servingAt(result, subChord, timeMs)).not.toBeNull();
    const mergesAgain = ofKind(result, 'merge').some((merge) => merge.timeMs === timeMs);
    if (!mergesAgain) expect(successorsAt(result, host, timeMs).has(`${subChord}#1`)).toBe(false);
  }
});

test.each([{ merge: false }, { largestRing: 5 }])(
  'with %j they are in an outage',
  async (limit) => {
    const result = await contention(limit);
    expect(ofKind(result, 'merge')).toEqual([]);
    expect(result.summary.lookups.failures.outage).toBeGreaterThan(20);
  },
);

test('a merged ring splits when it grows past its limit', async () => {
  const walker = { planes: 1, satellitesPerPlane: 1, inclinationDeg: 0, altitudeKm: 35_786 };
  const result = await run({
    durationS: 600,
    constellation: { walker },
    subChords: NEIGHBOURS.slice(0, 2),
    handoff: { slotsPerSatellite: 1, largestRing: 5 },
    faults: [{ kind: 'gateway', gateway: 'A#1', atS: 100, forS: 200 }],
  });
  const changes = result.events.filter(({ kind }) => kind === 'merge' || kind === 'split');
  expect(
    changes.map(({ kind, reason, timeMs }) => [kind, reason, timeMs - result.span.fromMs]),
  ).toEqual([
    ['merge', 'no-slot', 102_000],
    ['split', 'too-large', 300_000],
  ]);
});

test.each([
  [7, 0],
  [8, 1],
])('shared gateways count: a limit of %i on 3 + 2 + 3 allows %i merges', async (limit, merges) => {
  const walker = { planes: 1, satellitesPerPlane: 1, inclinationDeg: 0, altitudeKm: 35_786 };
  const cellar = { ...NEIGHBOURS[2], maskDeg: 89.9, sharesWith: [{ subChord: 'A', gateways: 2 }] };
  const result = await run({
    durationS: 60,
    constellation: { walker },
    subChords: [...NEIGHBOURS.slice(0, 2), cellar],
    handoff: { slotsPerSatellite: 1, largestRing: limit },
  });
  expect(ofKind(result, 'merge')).toHaveLength(merges);
});

test('a ring that is past the limit by itself is warned of, at its place', () => {
  const text = `start: 2022-06-17T00:00:00Z
durationS: 60
constellation: { walker: { planes: 1, satellitesPerPlane: 1, inclinationDeg: 0, altitudeKm: 550 } }
handoff: { largestRing: 6 }
subChords:
  - { name: Large, latDeg: 0, lonDeg: 0, gateways: 7 }
  - { name: Host, latDeg: 0, lonDeg: 0, gateways: 5 }
  - { name: Full, latDeg: 0, lonDeg: 0, gateways: 6, sharesWith: [{ subChord: Host, gateways: 2 }] }
`;
  expect(loadUntrustedScenario(text, 'plan').warnings).toEqual([
    expect.stringMatching(
      /^plan, line 6: subChords\[0\]\.gateways: "Large" has 7 gateways, .* is 6/,
    ),
    expect.stringMatching(/^plan, line 7: .*"Host" has 5 gateways and 2 shared, .*stays one ring/),
  ]);
});

test.each(['directory', 'search'])('by %s, shared gateways lead to the sky', async (method) => {
  const blind = { ...BARCELONA, maskDeg: 89.9 };
  const subChords = [
    { ...blind, name: 'Cellar', sharesWith: [{ subChord: 'Street' }] },
    { ...blind, name: 'Street', sharesWith: [{ subChord: 'Barcelona', gateways: 2 }] },
    BARCELONA,
    CAIRO,
  ];
  const faults = [{ kind: 'gateway', gateway: 'Street#1', atS: 1000 }];
  const result = await run({
    ...BOTH_COVERED,
    subChords,
    faults,
    traffic: { method, lookups: 300 },
  });

  expect(result.summary.subChords[0]).toMatchObject({ coveredFraction: 0, connectedFraction: 1 });
  expect(ofKind(result, 'relay')).toMatchObject([
    { subChord: 'Cellar', host: 'Barcelona' },
    { subChord: 'Street', host: 'Barcelona' },
  ]);
  expect(result.summary.lookups.found).toBe(300);

  const toCairo = result.lookups.find(
    (l) => l.subChord === 'Cellar' && l.value.startsWith('Cairo'),
  );
  const rings = new Set(toCairo.hops.map(({ subChord }) => subChord));
  expect(rings).toEqual(new Set(['Cellar', 'Street', 'Barcelona', null, 'Cairo']));
});
