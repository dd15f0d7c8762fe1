import { type Pass, type PassTable, passCount } from '../../coverage/pass-table.ts';

/** All that a handoff needs of a pass. A large run looks at millions. */
export type OpenPass = Pick<Pass, 'satelliteId' | 'setMs'>;

/** Which passes are under way over one site, for a clock that only goes forwards. */
export class Sky {
  readonly #table: PassTable;
  #nextRow = 0;
  #risen: OpenPass[] = [];

  constructor(table: PassTable) {
    this.#table = table;
  }

  /** One that can look further ahead without moving this one on. */
  copy(): Sky {
    const sky = new Sky(this.#table);
    sky.#nextRow = this.#nextRow;
    sky.#risen = this.#risen;
    return sky;
  }

  /** In order of rise. */
  passesAt(timeMs: number): OpenPass[] {
    const table = this.#table;
    this.#risen = this.#risen.filter((pass) => pass.setMs > timeMs);
    for (; this.nextRiseMs() <= timeMs; this.#nextRow++) {
      const satelliteId = table.satelliteId[this.#nextRow];
      const setMs = table.setMs[this.#nextRow];
      if (setMs > timeMs) this.#risen.push({ satelliteId, setMs });
    }
    return this.#risen;
  }

  /** The first rise after the last look; infinite if there is none. */
  nextRiseMs(): number {
    const table = this.#table;
    const nextRow = this.#nextRow;
    return nextRow < passCount(table) ? table.riseMs[nextRow] : Number.POSITIVE_INFINITY;
  }
}
