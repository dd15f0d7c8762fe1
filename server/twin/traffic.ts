import { Random } from '../common/random.ts';
import { keyNamed } from './overlay/directory.ts';
import type { SubChord } from './sub-chord.ts';
import type { World } from './world.ts';

/** Lookups wait this long, or a tenth of a short run, for the sensors to attach. */
const WARM_UP_MS = 5000;

/** The sensors and the lookups for them. */
export class Traffic {
  /** The keys whose writes were acknowledged, with their homes. */
  readonly acknowledged = new Map<string, SubChord>();
  readonly #world: World;
  readonly #random: Random;
  readonly #homes: readonly SubChord[];

  constructor(world: World) {
    this.#world = world;
    this.#random = new Random(world.scenario.seed, 'lookups');
    this.#homes = world.subChords.filter(({ sensors }) => sensors.length > 0);
  }

  start(): void {
    for (const subChord of this.#world.subChords) this.#attachSensors(subChord);
    this.#scheduleLookup(0);
  }

  #attachSensors(subChord: SubChord): void {
    const { name, sensors, gateways } = subChord;
    for (const [index, sensor] of sensors.entries()) {
      const { node, address } = gateways[index % gateways.length];
      node.write(name, keyNamed(sensor), address, (answer) => {
        if (answer?.ok) this.acknowledged.set(sensor, subChord);
      });
    }
  }

  /** Each lookup falls at a random moment of its own equal share of the run. */
  #scheduleLookup(index: number): void {
    const { scenario, span, simulator } = this.#world;
    const count = scenario.traffic.lookups;
    if (index >= count) return;

    const firstMs = span.fromMs + Math.min(WARM_UP_MS, (span.toMs - span.fromMs) / 10);
    const share = (index + this.#random.fraction()) / count;
    const timeMs = Math.min(Math.floor(firstMs + share * (span.toMs - firstMs)), span.toMs - 1);
    simulator.at(timeMs, () => {
      this.#lookUp();
      this.#scheduleLookup(index + 1);
    });
  }

  #lookUp(): void {
    const { subChords, recorder, underlay } = this.#world;
    const origin = this.#random.pick(subChords);
    const gateway = this.#random.pick(origin.gateways);
    const others = this.#homes.filter((home) => home !== origin);
    const home = others.length > 0 ? this.#random.pick(others) : origin;
    const key = this.#random.pick(home.sensors);

    const id = recorder.startLookup({
      subChord: origin.name,
      origin: gateway.address,
      key,
      directMs: underlay.directRoundTripMs(origin.station, home.station),
    });
    gateway.lookUp(key, id, (outcome) => recorder.finishLookup(id, outcome));
  }
}
