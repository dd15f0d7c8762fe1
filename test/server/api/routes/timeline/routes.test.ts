import { expect, test } from 'vitest';
import { startApi } from '../../../../support/api.ts';
import { END_MS, madeUpResult, START_MS, SUB_CHORDS } from '../../../../support/made-up-run.ts';

const { handoffs, events } = madeUpResult;
const iso = (timeMs) => new Date(timeMs).toISOString();
const countOf = (marks) => marks.reduce((sum, { count }) => sum + count, 0);

test('a fine timeline names the satellite of the latest handoff wherever a row is served', async () => {
  const api = await startApi();
  const { rows, nextRow } = await api.get('/runs/1/timeline?resolutionMs=900');
  expect([rows.map(({ subChord }) => subChord), nextRow]).toEqual([SUB_CHORDS, null]);

  for (const { subChord, stints } of rows) {
    const listed = stints.filter(({ sum }) => !sum);
    expect(listed.length).toBeGreaterThan(5);
    for (const { from, way, satelliteId } of listed) {
      const latest = handoffs.findLast(
        (each) => each.subChord === subChord && iso(each.timeMs) <= from,
      );
      expect(way === 'served' ? satelliteId : null).toBe(latest?.to ?? null);
    }
    expect([stints[0].from, stints.at(-1).to]).toEqual([iso(START_MS), iso(END_MS)]);
  }
});

test('rows come in pages, and even one cell counts every fault and recovery', async () => {
  const api = await startApi();
  const page = await api.get('/runs/1/timeline?resolutionMs=3600000&firstRow=1&limit=1');
  expect(page).toMatchObject({ rows: [{ subChord: SUB_CHORDS[1] }], nextRow: 2 });

  const mishaps = events.filter(({ kind }) => ['fault', 'recovery', 'decay'].includes(kind));
  expect(page.marks).toHaveLength(2);
  expect(countOf(page.marks)).toBe(mishaps.length);
  expect(countOf(page.rows[0].marks)).toBe(
    mishaps.filter(({ subChord }) => subChord === SUB_CHORDS[1]).length,
  );
});

test.each([undefined, 'Cairo'])(
  'the handoffs on either side of a time, of %s',
  async (subChord) => {
    const api = await startApi();
    const timesMs = handoffs
      .filter((each) => !subChord || each.subChord === subChord)
      .map(({ timeMs }) => timeMs);

    for (const atMs of [START_MS, timesMs[7] - 1, timesMs[7], timesMs[7] + 1, END_MS]) {
      const query = new URLSearchParams({ at: iso(atMs), ...(subChord && { subChord }) });
      const { previous, next } = await api.get(`/runs/1/handoffs/neighbours?${query}`);
      expect(
        [previous, next].map((handoff) => (handoff ? Date.parse(handoff.time) : undefined)),
      ).toEqual([
        timesMs.findLast((timeMs) => timeMs < atMs),
        timesMs.find((timeMs) => timeMs > atMs),
      ]);
    }
  },
);

test('what cannot be answered is refused by name', async () => {
  const api = await startApi();
  for (const [route, detail] of [
    ['timeline?resolutionMs=899', 'resolutionMs: must be at least 900'],
    ['timeline?from=2023-01-01', 'holds none of the run'],
    ['timeline?limit=21', 'limit: '],
    ['handoffs/neighbours?at=2022-06-17&subChord=Kairo', 'Cairo'],
  ]) {
    expect(await api.get(`/runs/1/${route}`)).toMatchObject({
      status: 400,
      detail: expect.stringContaining(detail),
    });
  }
});
