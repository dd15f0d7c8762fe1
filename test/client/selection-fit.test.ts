import { expect, test } from 'vitest';
import { carriedOver } from '../../client/state/selection-fit.ts';

test.each([
  [{ kind: 'probe', origin: 'Oslo/1', key: 'k', timeMs: 0 }, null],
  [{ kind: 'lookup', lookupId: 1 }, null],
  [
    { kind: 'handoff', subChord: 'Oslo', timeMs: 0 },
    { kind: 'subChord', subChord: 'Oslo' },
  ],
  [
    { kind: 'satellite', satelliteId: 7 },
    { kind: 'satellite', satelliteId: 7 },
  ],
])('in another run, %j is %j', (selection, kept) => {
  expect(carriedOver(selection)).toEqual(kept);
});
