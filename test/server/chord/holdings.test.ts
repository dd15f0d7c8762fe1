import { expect, test } from 'vitest';
import { Holdings } from '../../../server/chord/holdings.ts';
import { Random } from '../../../server/common/random.ts';

const PLACES = 64;
const KEYS = 200;

/** Steps clockwise from one end to the other. */
function placesIn({ from, to }) {
  const places = [];
  let place = Number(from);
  do {
    place = (place + 1) % PLACES;
    places.push(place);
  } while (place !== Number(to));
  return places;
}

const byName = (entries) => entries.toSorted((a, b) => a.key.name.localeCompare(b.key.name));

test.each([1, 2, 3])('seed %i: two nodes that write, drop and swap agree with lists', (seed) => {
  const random = new Random(seed, 'holdings');
  const nodes = [0, 1].map(() => ({ holdings: new Holdings(), list: [] }));
  const place = () => BigInt(random.below(PLACES));

  const give = (node, entries) => {
    const newer = entries.filter(({ key, version }) =>
      node.list.every((held) => held.key.name !== key.name || held.version < version),
    );
    const kept = node.list.filter((held) => newer.every(({ key }) => key.name !== held.key.name));
    node.list = [...kept, ...newer];
    expect(node.holdings.takeNewer(entries)).toEqual(newer);
  };

  for (let step = 0; step < 400; step++) {
    const [node, other] = random.below(2) ? nodes : nodes.toReversed();
    // Several keys share each place.
    const number = random.below(KEYS);
    const key = { name: `K${number}`, id: BigInt(number % PLACES) };
    give(node, [{ key, value: `${step}`, version: random.below(50) }]);

    const arcs = Array.from({ length: random.below(4) }, () => ({ from: place(), to: place() }));
    const places = arcs.flatMap(placesIn);
    const expected = node.list.filter((entry) => places.includes(Number(entry.key.id)));
    const selected = node.holdings.within(arcs);
    expect(byName(selected)).toEqual(byName(expected));

    give(other, selected);
    if (random.below(20) > 0) continue;
    node.holdings.drop(selected);
    node.list = node.list.filter((entry) => !expected.includes(entry));
  }
  expect(nodes[0].holdings.entries.size + nodes[1].holdings.entries.size).toBeGreaterThan(KEYS / 2);
});
