import { keyNamed } from '../../server/twin/overlay/directory.ts';
import { hasSky } from './check-rings.ts';
import { mainChordKeptPromise, subChordKeptPromise } from './promise.ts';

/** By key: its home, and every write of it in order, from the scenario and the recording. */
function historiesOf({ subChords, recorder }) {
  const histories = new Map();
  for (const home of subChords) {
    for (const [index, { key }] of home.sensors.entries()) {
      const value = home.gateways[index % home.gateways.length];
      histories.set(key, {
        home,
        writes: [{ operation: 'attach', value, outcome: 'acknowledged' }],
      });
    }
  }

  const writes = recorder.events.filter(({ kind }) => kind === 'write');
  for (const { key, subChord } of writes.filter(({ operation }) => operation === 'insert')) {
    const home = subChords.find(({ name }) => name === (key.includes('/') ? key[0] : subChord));
    histories.set(key, { home, writes: writes.filter((write) => write.key === key) });
  }
  return histories;
}

/** The last acknowledged write, or any later one that may have got through. Null is "not there". */
function allowedValues(writes, promised) {
  const last = promised ? writes.findLastIndex(({ outcome }) => outcome === 'acknowledged') : -1;
  const values = writes.slice(Math.max(0, last)).map(({ value }) => value);
  return last < 0 ? [null, ...values] : values;
}

function lookUp({ simulator }, gateway, key) {
  const outcomes = [];
  gateway.operate({ kind: 'read', key: keyNamed(key) }, null, (outcome) => outcomes.push(outcome));
  while (outcomes.length === 0) simulator.runUntil(simulator.nowMs + 200);
  return outcomes[0];
}

/** Looks every key up from every sub-chord. */
export function keyFaults({ world }, random) {
  const { scenario, subChords } = world;
  const republished = scenario.directory.republishS !== undefined;
  const faults = [];

  for (const [key, { home, writes }] of historiesOf(world)) {
    const allowed = allowedValues(writes, subChordKeptPromise(world, home));
    const surelyListed = writes.some(
      ({ operation, outcome }) =>
        ['insert', 'attach'].includes(operation) && outcome === 'acknowledged',
    );
    // Records that failures destroyed are written again only by a home that has a way up.
    const outages = world.recorder.handoffs.some(
      ({ subChord, to }) => subChord === home.name && !to,
    );
    const fromStart = world.recorder.handoffs.some(
      ({ subChord, timeMs }) => subChord === home.name && timeMs === world.span.fromMs,
    );
    const listed = mainChordKeptPromise(world) || (republished && fromStart && !outages);

    for (const origin of subChords) {
      const outcome = lookUp(world, random.pick(world.gatewaysOf(origin)), key);
      const value = outcome.kind === 'done' ? outcome.value : null;
      const connected = hasSky(world, origin.name) && hasSky(world, home.name);
      const everyoneConnected = subChords.every(({ name }) => hasSky(world, name));

      const excused = {
        outage: !hasSky(world, origin.name) && (origin !== home || allowed.includes(null)),
        // A search cannot tell that a key is nowhere while any ring is out of reach.
        'remote-outage': !connected || (!everyoneConnected && allowed.includes(null)),
        // A satellite that has failed cannot tell the directory that an outage has begun.
        unreachable: origin !== home || allowed.includes(null) ? !connected || !listed : false,
        unlisted: origin !== home && (!listed || !surelyListed),
      };
      if (excused[outcome.reason] || (outcome.kind !== 'failed' && allowed.includes(value)))
        continue;
      const said = outcome.reason ?? value;
      faults.push(`${key} from ${origin.name} is ${said}, not one of ${JSON.stringify(allowed)}`);
    }
  }
  return faults;
}
