// What no single section of a scenario can check: that the names and times in it refer to something.
import { quote } from '../../common/schema-problem.ts';
import { homeNamedBy, parseGateway } from '../names.ts';
import type { Scenario } from '../scenario.ts';
import { inSystems } from '../systems/consistency.ts';
import { deviceCount } from '../traffic/presets.ts';
import { sensorsOf } from '../traffic/sensors.ts';
import { excessOf } from './workload.ts';

export interface Inconsistency {
  readonly path: (string | number)[];
  readonly message: string;
}

type Problems = Generator<Inconsistency>;

export function* inconsistenciesOf(scenario: Scenario): Problems {
  // The other checks may list every sensor, so they are not for a scenario that is too large.
  const excess = excessOf(scenario);
  if (excess) {
    yield excess;
    return;
  }

  const references = new References(scenario);
  yield* inSubChords(scenario, references);
  yield* inSystems(scenario);
  yield* inTraffic(scenario, references);
  yield* inFaults(scenario, references);
}

class References {
  readonly #gateways: ReadonlyMap<string, number>;
  readonly #durationS: number;

  constructor({ subChords, durationS }: Scenario) {
    this.#gateways = new Map(subChords.map(({ name, gateways }) => [name, gateways]));
    this.#durationS = durationS;
  }

  /** The sub-chord that this is, or is a gateway of. */
  subChordOf(name: string): string {
    return this.#gateways.has(name) ? name : (parseGateway(name)?.subChord ?? name);
  }

  *subChord(path: Inconsistency['path'], name: string | null | undefined): Problems {
    if (name === undefined || name === null || this.#gateways.has(name)) return;
    yield { path, message: `there is no sub-chord ${quote(name)}` };
  }

  *gateway(path: Inconsistency['path'], address: string | undefined): Problems {
    if (address === undefined) return;
    const gateway = parseGateway(address);
    const count = gateway && this.#gateways.get(gateway.subChord);
    if (gateway?.life !== 1)
      yield { path, message: `${quote(address)} is not a gateway such as Cairo#3` };
    else if (!count) yield* this.subChord(path, gateway.subChord);
    else if (gateway.number > count) {
      yield { path, message: `${quote(gateway.subChord)} has only ${count} gateways` };
    }
  }

  *time(path: Inconsistency['path'], atS: number | undefined): Problems {
    if (atS === undefined || atS < this.#durationS) return;
    yield { path, message: `must be before the run's end, at ${this.#durationS} s` };
  }
}

function* inSubChords({ subChords }: Scenario, references: References): Problems {
  const names = new Set<string>();
  for (const [index, { name, gateways, city, sharesWith }] of subChords.entries()) {
    const path = ['subChords', index];
    if (names.has(name)) {
      yield { path: [...path, 'name'], message: `two sub-chords are named ${quote(name)}` };
    }
    names.add(name);

    yield* references.subChord([...path, 'city', 'reportTo'], city?.reportTo);
    if (city && new Set(city.presets).size < city.presets.length) {
      yield { path: [...path, 'city', 'presets'], message: 'names a preset twice' };
    }

    const partners = new Set([name]);
    for (const [entry, sharing] of sharesWith.entries()) {
      const place = [...path, 'sharesWith', entry];
      yield* references.subChord([...place, 'subChord'], sharing.subChord);
      if (partners.has(sharing.subChord)) {
        yield { path: place, message: `its gateways are on ${quote(sharing.subChord)} already` };
      }
      partners.add(sharing.subChord);
      if (sharing.first - 1 + sharing.gateways > gateways) {
        yield { path: [...place, 'gateways'], message: `it has only ${gateways} gateways` };
      }
    }
  }
}

function* inTraffic(scenario: Scenario, references: References): Problems {
  const { lookups, operations } = scenario.traffic;
  const hasSensors = scenario.subChords.some(
    ({ sensors, city }) =>
      sensors > 0 || city?.presets.some((preset) => deviceCount(preset, city.areaKm2) > 0),
  );
  if (lookups > 0 && !hasSensors) {
    const message = 'there is nothing to look up: no sub-chord has a sensor';
    yield { path: ['traffic', 'lookups'], message };
  }

  const homes = operations.length > 0 ? homesOfSensors(scenario) : new Map<string, string>();
  for (const [index, { atS, from, key, do: verb }] of operations.entries()) {
    const path = ['traffic', 'operations', index];
    const origin = references.subChordOf(from);
    yield* references.time([...path, 'atS'], atS);
    if (origin === from) yield* references.subChord([...path, 'from'], from);
    else yield* references.gateway([...path, 'from'], from);
    yield* references.subChord([...path, 'key'], homeNamedBy(key));

    if (homeNamedBy(key) !== null || (verb !== 'insert' && verb !== 'attach')) continue;
    const home = homes.get(key) ?? origin;
    homes.set(key, home);
    if (home !== origin) {
      const message = `its home is ${quote(home)}, and a key has only one; use update or move`;
      yield { path: [...path, 'key'], message };
    }
  }
}

function homesOfSensors(scenario: Scenario): Map<string, string> {
  const homes = new Map<string, string>();
  for (const [index, sensors] of sensorsOf(scenario).entries()) {
    for (const { key } of sensors) homes.set(key, scenario.subChords[index].name);
  }
  return homes;
}

function* inFaults({ faults }: Scenario, references: References): Problems {
  for (const [index, fault] of faults.entries()) {
    const path = ['faults', index];
    yield* references.time([...path, 'atS'], fault.atS);
    if ('serving' in fault) yield* references.subChord([...path, 'serving'], fault.serving);
    if ('subChord' in fault) yield* references.subChord([...path, 'subChord'], fault.subChord);
    if ('gateway' in fault) yield* references.gateway([...path, 'gateway'], fault.gateway);
  }
}
