import { type Pass, type PassTable, passAt, passCount } from '../../coverage/pass-table.ts';

/** Which passes are under way over one site, for a clock that only goes forwards. */
export class Sky {
  readonly #table: PassTable;
  #nextRow = 0;
  #risen: Pass[] = [];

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
  passesAt(timeMs: number): Pass[] {
    const table = this.#table;
    this.#risen = this.#risen.filter((pass) => pass.setMs > timeMs);
    for (; this.nextRiseMs() <= timeMs; this.#nextRow++) {
      if (table.setMs[this.#nextRow] > timeMs) this.#risen.push(passAt(table, this.#nextRow));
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
