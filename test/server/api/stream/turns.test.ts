import { expect, test } from 'vitest';
import { atOnce, inTurns, SharedWork } from '../../../../server/api/stream/turns.ts';

test('work of either kind gets its turn beside urgent work that waits for it', async () => {
  const seen = new Set();
  function* untilAllAreSeen(name) {
    seen.add(name);
    while (seen.size < 4) yield;
    return name;
  }

  const working = Promise.all([
    inTurns(untilAllAreSeen('seek'), () => true),
    inTurns(untilAllAreSeen('another seek'), () => true),
    inTurns(untilAllAreSeen('play'), () => false),
  ]);
  setTimeout(() => seen.add('request'), 5);

  expect(await working).toEqual(['seek', 'another seek', 'play']);
});

test('shared work is done once, and begun again only after it has thrown', () => {
  let beginnings = 0;
  const work = new SharedWork(function* () {
    beginnings++;
    yield;
    if (beginnings === 1) throw new Error('no luck');
    return 'result';
  });
  expect(() => atOnce(work.result())).toThrow('no luck');

  const halfway = work.result();
  halfway.next();
  expect([atOnce(work.result()), atOnce(halfway), beginnings]).toEqual(['result', 'result', 2]);
});
