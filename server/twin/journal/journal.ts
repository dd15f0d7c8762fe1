import { type Address, inIdOrder } from '../../chord/ring.ts';
import { linkName } from '../../network/failures.ts';
import type { Simulator } from '../../network/simulator.ts';
import type { Identities } from '../identities.ts';
import type { Schedule } from '../overlay/directory.ts';
import type { RunInput } from '../run-result.ts';
import type { SubChord } from '../sub-chord.ts';
import { Codebook } from './codebook.ts';
import {
  INDEX_SHELF,
  NETWORK,
  NETWORK_SHELF,
  ONLY,
  schedulesShelf,
  type TurnCode,
} from './format.ts';
import { writeIndex } from './index-shelf.ts';
import { Register } from './register.ts';
import { Shelf, type Volume } from './shelf.ts';
import { SiteLog } from './site-log.ts';

/**
 * Writes down every change to what a lookup depends on, so that any moment can be had again without
 * the run before it. Nothing that it holds flows back into the simulation.
 */
export class Journal {
  readonly codebook: Codebook;
  readonly #simulator: Simulator;
  readonly #shelves = new Map<string, Shelf>();
  readonly #failedSatellites: Register;
  readonly #failedLinks: Register;
  readonly #loss: Register;
  readonly #sites = new Map<SubChord, SiteLog>();
  readonly #schedules = new Map<string, Register>();
  #latestVersion = 0;

  constructor(
    input: RunInput,
    subChords: readonly SubChord[],
    identities: Identities,
    simulator: Simulator,
  ) {
    const satellites = input.elementSets.map(({ id }) => String(id));
    const rings = [satellites, ...subChords.map(({ gateways }) => gateways)];
    const addresses = rings.flatMap((ring) => inRingOrder(ring, identities));
    this.codebook = new Codebook(input.scenario, { addresses, identities });
    this.#simulator = simulator;

    this.#failedSatellites = new Register(this.shelf(NETWORK_SHELF), NETWORK.satellites);
    this.#failedLinks = new Register(this.shelf(NETWORK_SHELF), NETWORK.links);
    this.#loss = new Register(this.shelf(NETWORK_SHELF), NETWORK.loss);

    for (const subChord of subChords) {
      const name = schedulesShelf(this.codebook.ringNumber(subChord.name));
      const shelf = new Shelf(name, () => this.#latestVersion);
      this.#shelves.set(name, shelf);
      this.#schedules.set(subChord.name, new Register(shelf, ONLY));
      this.#sites.set(subChord, new SiteLog(this, subChord));
    }
  }

  get nowMs(): number {
    return this.#simulator.nowMs;
  }

  /** Times are rounded up, so a whole millisecond has just what has happened by then. */
  shelf(name: string): Shelf {
    const shelf = this.#shelves.get(name) ?? new Shelf(name, () => Math.ceil(this.nowMs));
    this.#shelves.set(name, shelf);
    return shelf;
  }

  satelliteIsUp(satelliteId: number, isUp: boolean): void {
    this.#failedSatellites.set(satelliteId, isUp ? null : true);
  }

  linkIsUp(firstId: number, secondId: number, isUp: boolean): void {
    this.#failedLinks.set(linkName(firstId, secondId), isUp ? null : [firstId, secondId]);
  }

  lossChanged(share: number): void {
    this.#loss.set(ONLY, share);
  }

  scheduleIssued({ subChord, version, turns }: Schedule): void {
    const { codebook } = this;
    const codes = turns.map(({ satelliteId, fromMs, toMs }): TurnCode => {
      return [satelliteId, codebook.timeCode(fromMs), codebook.timeCode(toMs)];
    });
    this.#latestVersion = version;
    this.#schedules.get(subChord)?.set(ONLY, codes);
  }

  /** To be called once the sub-chord has its new way up. */
  wayChanged(subChord: SubChord, satelliteId: number | null): void {
    this.#sites.get(subChord)?.wayChanged(satelliteId);
  }

  callsAbandoned(subChord: SubChord): void {
    this.#sites.get(subChord)?.callsAbandoned();
  }

  volumes(): Volume[] {
    const index = new Shelf(INDEX_SHELF, () => this.codebook.timeMs(0));
    writeIndex(index, this.codebook);
    return [index, ...this.#shelves.values()].flatMap((shelf) => shelf.volumes());
  }
}

function inRingOrder(addresses: readonly Address[], identities: Identities): Address[] {
  const peers = addresses.map((address) => identities.peerOf(address));
  return inIdOrder(peers).map(({ address }) => address);
}
