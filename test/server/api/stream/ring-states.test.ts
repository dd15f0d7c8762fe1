import { expect, test, vi } from 'vitest';
import { RingStates } from '../../../../server/api/stream/ring-states.ts';
import { atOnce } from '../../../../server/api/stream/turns.ts';
import { END_MS, makeRecording, ringLinksAt, STARLINK, START_MS } from './harness.ts';

const NODES = STARLINK.slice(0, 8).map(({ id }) => String(id));
const WHOLE_RING = new Map(NODES.map((node, index) => [node, NODES[(index + 1) % 8]]));

function expectRecordedRings(states) {
  for (let timeMs = START_MS; timeMs <= END_MS; timeMs += 100_000) {
    const links = new Map([...WHOLE_RING].map(([node, next]) => [`null ${node}`, next]));
    for (const { subChord, links: changed } of atOnce(states.at(timeMs))) {
      for (const [node, next] of changed) links.set(`${subChord} ${node}`, next);
    }

    const recorded = ringLinksAt(timeMs).map((link) => [
      `${link.subChord} ${link.node}`,
      link.successor,
    ]);
    expect([...links].filter(([, next]) => next !== null).sort()).toEqual(recorded.sort());
  }
}

test('the rings are the recorded ones before, during and after the survey', async () => {
  const readWhole = vi.fn(ringLinksAt);
  const states = new RingStates(makeRecording({ ringLinksAt: readWhole }), WHOLE_RING);
  let pauses = 0;
  await states.survey(async () => {
    if (pauses++ % 12 === 0) expectRecordedRings(states);
  });

  readWhole.mockClear();
  expectRecordedRings(states);
  expect(readWhole).not.toHaveBeenCalled();
});
