// The commands that read a recorded run, against the lists that were recorded.
import { parse } from 'csv-parse/sync';
import { expect, onTestFinished, test, vi } from 'vitest';
import { printRun } from '../../../server/cli/run-report.ts';
import { madeUpResult, madeUpRun, openStore, recordMadeUpRun } from '../../support/made-up-run.ts';
import { skychord } from '../../support/skychord.ts';

const withTime = ({ timeMs, ...rest }) => ({ time: new Date(timeMs).toISOString(), ...rest });

async function inEveryFormat(...args) {
  const store = openStore();
  recordMadeUpRun(store);
  const run = (format) => skychord(...args, '--db', store.file, '--format', format);
  const [json, csv, table] = await Promise.all(['json', 'csv', 'table'].map(run));

  return {
    json: JSON.parse(json.stdout),
    csv: parse(csv.stdout, { columns: true }),
    lines: table.stdout.trimEnd().split('\n'),
  };
}

test('`events` gives every event, and CSV a column for each of their fields', async () => {
  const { json, csv, lines } = await inEveryFormat('events', 1);
  const events = madeUpResult.events.map(withTime);
  expect(json).toEqual({ events });

  const cellOf = (value) => String(value ?? '').replace(/^=/, "'=");
  const rows = events.map(({ satelliteId, satelliteIds = [satelliteId], ...event }) => ({
    ...Object.fromEntries(Object.entries(event).map(([name, value]) => [name, cellOf(value)])),
    satelliteIds: satelliteIds.join(' '),
  }));
  expect(csv).toMatchObject(rows);

  const merge = events.findIndex(({ kind }) => kind === 'merge');
  expect(lines).toHaveLength(1 + events.length);
  expect(lines[1 + merge]).toContain(
    `with ${events[merge].host} under ${events[merge].satelliteId}`,
  );
});

test('`lookups` lists them all without their hops', async () => {
  const { json, csv, lines } = await inEveryFormat('lookups', 1);
  const lookups = madeUpResult.lookups.map(({ hops, home: _home, directVia: _via, ...lookup }) =>
    withTime({ ...lookup, hopCount: hops.length }),
  );

  expect(json).toEqual({ lookups });
  expect(csv.map(({ latencyMs }) => Number(latencyMs))).toEqual(lookups.map((l) => l.latencyMs));
  expect(lines).toHaveLength(1 + lookups.length);
});

test('`lookups` traces one, with the ring, reason, path and delay of each hop', async () => {
  const lookup = madeUpResult.lookups.find(({ hops }) => hops.length === 5 && !hops[4].subChord);
  const { json, csv, lines } = await inEveryFormat('lookups', 1, lookup.id);

  expect(json).toEqual({ ...withTime(lookup), hopCount: 5 });
  expect(csv).toMatchObject(
    lookup.hops.map(({ subChord, reason, delayMs, via }) => ({
      ring: subChord ?? '',
      reason,
      delayMs: String(delayMs),
      via: via.join(' '),
    })),
  );
  expect(lines[0]).toContain(`from ${lookup.origin}, for ${lookup.key}`);
  expect(lines.at(-1)).toMatch(
    new RegExp(`main chord +finger .* ${lookup.hops[4].delayMs.toFixed(2)} `),
  );
});

test('`lookups` refuses a lookup that the run does not have', async () => {
  const store = openStore();
  recordMadeUpRun(store);
  expect(await skychord('lookups', 1, 201, '--db', store.file)).toEqual({
    status: 2,
    stdout: '',
    stderr: 'error: run 1 has no lookup 201; it has 200\n',
  });
});

test('`loads` puts the busiest first', async () => {
  const { json, csv, lines } = await inEveryFormat('loads', 1);
  const messagesOf = ({ sent, received, relayed }) => sent + received + relayed;
  const loads = madeUpResult.loads.toSorted((a, b) => messagesOf(b) - messagesOf(a));

  expect(json).toMatchObject({ loads });
  expect(csv.map(({ messages }) => Number(messages))).toEqual(loads.map(messagesOf));
  expect(lines[1]).toContain(String(loads[0].satelliteId));
});

test('the summary for people tells what happened, and leaves out what did not', () => {
  const store = openStore();
  const write = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
  onTestFinished(() => write.mockRestore());
  printRun('table', store.open(recordMadeUpRun(store)));

  const lines = write.mock.calls.flat().join('').replace(/ +/g, ' ').split('\n');
  const { id, name } = madeUpRun.input.elementSets[2];
  expect(lines).toEqual(
    expect.arrayContaining([
      'Not found 70 outage, 60 absent',
      'Writes 300 of 310 acknowledged, 6 refused, 4 still waiting; 25 had to queue',
      'Keys 300 acknowledged, 0 lost, 2 unlisted, 17 copies moved',
      'Faults 9, recoveries included; stable after 2.5 s on average, 7.0 s at most; 1 not stable by the end',
      `Messages 12345; busiest satellite ${name} (${id}), with 1500 against a mean of 800`,
      'sub-chord covered % connected % handoffs outages merges',
      'Cairo 50 75 3 1 2',
    ]),
  );
});
