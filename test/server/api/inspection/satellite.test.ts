import { expect, test } from 'vitest';
import { startApi } from '../../../support/api.ts';
import {
  downAt,
  END_MS,
  madeUpResult,
  SATELLITES,
  START_MS,
} from '../../../support/made-up-run.ts';
import { sha1 } from '../../../support/twin.ts';

const iso = (timeMs) => new Date(timeMs).toISOString();

test('a satellite’s orbit and position agree with Skyfield 1.45', async () => {
  const api = await startApi();

  expect(await api.get('/runs/1/satellites/41918?at=2022-06-17T00:20:00Z')).toMatchObject({
    name: 'IRIDIUM 103',
    chordId: sha1(41918),
    elements: {
      epoch: '2022-06-15T22:39:17.453Z',
      ageDays: 1.07,
      old: false,
      inclinationDeg: 86.396,
      eccentricity: 0.0002346,
      periodS: 6024.195,
      perigeeAltitudeKm: 772.958,
      apogeeAltitudeKm: 776.314,
    },
    position: { latDeg: 58.963, lonDeg: -117.198, altitudeKm: 786.239, speedKmS: 7.467 },
  });
});

test('its failure and next turn are those in the run’s lists', async () => {
  const api = await startApi();
  const { events, handoffs } = madeUpResult;
  const id = SATELLITES[4];
  const isDown = (timeMs) => downAt(events, timeMs).includes(id);
  const timesMs = [...new Set(events.map(({ timeMs }) => timeMs))];
  const down = timesMs.map(isDown);
  const flipsMs = timesMs.filter((_, index) => down[index] !== (down[index - 1] ?? false));
  expect(flipsMs.length).toBeGreaterThan(4);

  for (const timeMs of [START_MS, ...flipsMs.flatMap((flipMs) => [flipMs - 1, flipMs]), END_MS]) {
    const { failure, nextTurn } = await api.get(`/runs/1/satellites/${id}?at=${iso(timeMs)}`);
    const next = handoffs.find((handoff) => handoff.to === id && handoff.timeMs > timeMs);
    const fromMs = flipsMs.findLast((flipMs) => flipMs <= timeMs);
    const toMs = flipsMs.find((flipMs) => flipMs > timeMs);

    expect(nextTurn).toEqual(next ? { time: iso(next.timeMs), subChord: next.subChord } : null);
    expect(failure).toEqual(
      isDown(timeMs) ? { from: iso(fromMs), to: toMs ? iso(toMs) : null } : null,
    );
  }
});

test.each([
  ['satellites/7?at=2022-06-17', 404, 'run 1 has no satellite 7'],
  ['satellites/41918?at=2022-06-18', 400, 'is outside the run'],
  ['outlook?subChord=Kairo&at=2022-06-17', 400, 'Cairo'],
  ['outlook?subChord=Cairo&at=2022-06-16', 400, 'is outside the run'],
  ['outlook?subChord=Cairo&at=2022-06-17&limit=33', 400, 'limit'],
])('%s is refused', async (route, status, detail) => {
  const answer = await (await startApi()).call(`/runs/1/${route}`);
  expect(answer.status).toBe(status);
  expect((await answer.json()).detail).toContain(detail);
});
