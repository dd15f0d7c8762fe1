import { BusyError } from '../jobs/query-pool.ts';

const MOST_OPEN_UPLOADS = 8;

/** An upload is held in memory from its first byte until it is answered, so only a few are let in. */
export class Uploads {
  #open = 0;

  async admit(receive: () => Promise<void>): Promise<void> {
    if (this.#open >= MOST_OPEN_UPLOADS) {
      throw new BusyError(`${MOST_OPEN_UPLOADS} uploads are open already; try again shortly`);
    }

    this.#open++;
    try {
      await receive();
    } finally {
      this.#open--;
    }
  }
}
