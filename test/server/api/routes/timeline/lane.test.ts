import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Lane } from '../../../../../server/api/routes/timeline/lane.ts';

const WORST_FIRST = ['outage', 'relayed', 'merged', 'served'];

/** Each turn is a way and how long it lasts. */
function laneOf(turns) {
  let timeMs = 1000;
  const changes = turns.map(([way, lengthMs], index) => {
    timeMs += lengthMs;
    return { timeMs: timeMs - lengthMs, toMs: timeMs, way, host: null, satelliteId: index };
  });
  const span = { fromMs: 1000, toMs: timeMs };
  return { changes, span, lane: new Lane(changes, span) };
}

const turn = fc.tuple(
  fc.constantFrom(...WORST_FIRST, 'served', 'served', 'served', 'served'),
  fc.oneof(fc.integer({ min: 1, max: 5 }), fc.integer({ min: 1, max: 200 })),
);
const share = fc.double({ min: 0, max: 0.99, noNaN: true });

test('stints tile the window, account for every outage, and sum only what is short', () => {
  const holds = (turns, resolutionMs, first, second) => {
    const { changes, span, lane } = laneOf(turns);
    const at = (part) => span.fromMs + Math.floor(part * (span.toMs - span.fromMs));
    const window = { fromMs: at(Math.min(first, second)), toMs: at(Math.max(first, second)) + 1 };
    const stints = lane.stintsIn(window, resolutionMs);

    expect(stints[0].fromMs).toBeLessThanOrEqual(window.fromMs);
    expect(stints.at(-1).toMs).toBeGreaterThanOrEqual(window.toMs);
    expect(stints.slice(1).map(({ fromMs }) => fromMs)).toEqual(
      stints.slice(0, -1).map(({ toMs }) => toMs),
    );
    expect(stints.length).toBeLessThanOrEqual(
      5 * ((window.toMs - window.fromMs) / resolutionMs + 3),
    );

    for (const stint of stints) {
      const held = changes.filter(({ timeMs }) => timeMs >= stint.fromMs && timeMs < stint.toMs);
      const lengthsMs = (...ways) =>
        held.filter(({ way }) => ways.includes(way)).map(({ timeMs, toMs }) => toMs - timeMs);
      const spentMs = (...ways) => lengthsMs(...ways).reduce((sum, each) => sum + each, 0);

      expect(stint).toMatchObject({
        count: held.length,
        way: WORST_FIRST.find((way) => spentMs(way) > 0),
        satelliteId: held.length === 1 ? held[0].satelliteId : null,
        outageMs: spentMs('outage'),
        hostedMs: spentMs('merged', 'relayed'),
      });
      if (held.length > 1)
        expect(Math.max(...lengthsMs(...WORST_FIRST))).toBeLessThan(resolutionMs);
    }
  };
  const turns = fc.array(turn, { minLength: 1, maxLength: 150, size: 'max' });
  fc.assert(fc.property(turns, fc.integer({ min: 1, max: 300 }), share, share, holds), { seed: 1 });
});

test('one millisecond of outage among a million handoffs stays in its cell', () => {
  const turns = Array.from({ length: 1_000_000 }, () => ['served', 1000]);
  turns[654_321] = ['outage', 1];
  const { changes, span, lane } = laneOf(turns);
  const stints = lane.stintsIn(span, 2_000_000);

  expect(stints.map(({ way, outageMs }) => [way, outageMs])).toEqual([
    ['served', 0],
    ['outage', 1],
    ['served', 0],
  ]);
  expect(Math.abs(stints[1].fromMs - changes[654_321].timeMs)).toBeLessThan(2_000_000);
  expect(Math.abs(stints[1].toMs - changes[654_321].timeMs)).toBeLessThan(2_000_000);
});
