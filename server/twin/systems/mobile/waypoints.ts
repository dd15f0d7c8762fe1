import { Random } from '../../../common/random.ts';
import { SECOND_MS } from '../../../common/time.ts';
import { gatewayAddress } from '../../names.ts';
import { type Scenario, type SubChordSettings, spanOf } from '../../scenario.ts';
import type { MobileSettings } from './schema.ts';

/** From the field's south-west corner. */
export interface Position {
  readonly eastM: number;
  readonly northM: number;
}

interface Leg {
  readonly from: Position;
  readonly to: Position;
  readonly startMs: number;
  readonly lastsMs: number;
}

/** One node's walk: straight to a random point, a pause, and on to the next. */
export class Walk {
  readonly #settings: MobileSettings;
  readonly #startMs: number;
  readonly #newRandom: () => Random;
  #random: Random;
  #leg: Leg;

  constructor(settings: MobileSettings, startMs: number, newRandom: () => Random) {
    this.#settings = settings;
    this.#startMs = startMs;
    this.#newRandom = newRandom;
    this.#random = newRandom();
    this.#leg = this.#legFrom(this.#waypoint(), startMs);
  }

  /** Quick while time goes forwards. */
  positionAt(atMs: number): Position {
    const timeMs = Math.max(atMs, this.#startMs);
    if (timeMs < this.#leg.startMs) {
      this.#random = this.#newRandom();
      this.#leg = this.#legFrom(this.#waypoint(), this.#startMs);
    }
    while (this.#endMs() <= timeMs) this.#leg = this.#legFrom(this.#leg.to, this.#endMs());

    const { from, to, startMs, lastsMs } = this.#leg;
    const share = Math.min(1, (timeMs - startMs) / lastsMs);
    return {
      eastM: from.eastM + share * (to.eastM - from.eastM),
      northM: from.northM + share * (to.northM - from.northM),
    };
  }

  #endMs(): number {
    return this.#leg.startMs + this.#leg.lastsMs + this.#settings.pauseS * SECOND_MS;
  }

  #legFrom(from: Position, startMs: number): Leg {
    const to = this.#waypoint();
    const lengthM = Math.hypot(to.eastM - from.eastM, to.northM - from.northM);
    return { from, to, startMs, lastsMs: (SECOND_MS * lengthM) / this.#settings.speedMPerS };
  }

  #waypoint(): Position {
    const { sideM } = this.#settings;
    return { eastM: sideM * this.#random.fraction(), northM: sideM * this.#random.fraction() };
  }
}

/** One for each gateway. They follow from the scenario alone, so nothing of them is recorded. */
export function walksOf(
  settings: MobileSettings,
  { name, gateways }: SubChordSettings,
  scenario: Scenario,
): Walk[] {
  const { fromMs } = spanOf(scenario);
  return Array.from({ length: gateways }, (_, slot) => {
    const purpose = `walk of ${gatewayAddress(name, slot + 1)}`;
    return new Walk(settings, fromMs, () => new Random(scenario.seed, purpose));
  });
}
