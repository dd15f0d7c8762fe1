import { Random } from '../../common/random.ts';
import type { World } from '../world.ts';
import type { Operations } from './operations.ts';

/** Lookups wait this long, or a tenth of a short run, for the sensors to attach. */
const WARM_UP_MS = 5000;

/** Each lookup falls at a random moment of its own equal share of the run. */
export function scheduleLookups(world: World, operations: Operations): void {
  const { scenario, span, simulator, subChords } = world;
  const count = scenario.traffic.lookups;
  const random = new Random(scenario.seed, 'lookups');
  const homes = subChords.filter(({ sensors }) => sensors.length > 0);
  const firstMs = span.fromMs + Math.min(WARM_UP_MS, (span.toMs - span.fromMs) / 10);

  const lookUp = (): void => {
    const subChord = random.pick(subChords);
    const others = homes.filter((home) => home !== subChord);
    const { key } = random.pick(random.pick(others.length > 0 ? others : homes).sensors);
    // One draw however many are up, so that runs with and without faults ask the same questions.
    const up = subChord.gateways.filter((address) => world.gateways.has(address));
    const gateway = up[Math.floor(random.fraction() * up.length)] ?? subChord.gateways[0];
    operations.lookUp({ subChord, gateway }, key);
  };

  const schedule = (index: number): void => {
    const share = (index + random.fraction()) / count;
    simulator.at(
      Math.min(Math.floor(firstMs + share * (span.toMs - firstMs)), span.toMs - 1),
      () => {
        lookUp();
        if (index + 1 < count) schedule(index + 1);
      },
    );
  };
  if (count > 0 && homes.length > 0) schedule(0);
}
