import { linkName } from '../../network/failures.ts';
import type { GroundSegment } from '../handoff/ground-segment.ts';
import { MAIN_CHORD } from '../overlay/calls.ts';
import type { World } from '../world.ts';
import { Holds } from './holds.ts';

/** Satellites and laser links failing and recovering. Only those with a link to them notice. */
export class SkyFaults {
  readonly #satellites = new Holds<number>();
  readonly #links = new Holds<string>();
  readonly #world: World;
  readonly #ground: GroundSegment;

  constructor(world: World, ground: GroundSegment) {
    this.#world = world;
    this.#ground = ground;
  }

  failSatellites(satelliteIds: readonly number[]): void {
    const failing = satelliteIds.filter((id) => this.#satellites.take(id));
    for (const satelliteId of failing) this.#world.crashSatellite(satelliteId);

    this.#world.onceNoticed(() => {
      this.#ground.reviewAll(new Set(failing));
      this.#reportSilent(failing);
    });
  }

  recoverSatellites(satelliteIds: readonly number[]): void {
    const world = this.#world;
    const { nowMs } = world.simulator;
    const restarting = satelliteIds.filter(
      (id) => this.#satellites.release(id) && nowMs < (world.decaysMs.get(id) ?? Infinity),
    );

    // Found before any of them is up, since they cannot join through one another.
    const contacts = restarting.map((satelliteId) => this.#witnessOf(satelliteId));
    for (const [index, satelliteId] of restarting.entries()) {
      const contact = contacts[index] ?? restarting[0];
      const { node } = world.bootSatellite(satelliteId);
      const founds = contact === satelliteId;
      node.join(world.mainChord, founds ? null : String(contact), { restarted: true });
    }
    this.#ground.reviewAll();
  }

  failLink([first, second]: readonly number[]): void {
    if (!this.#links.take(linkName(first, second))) return;
    this.#world.underlay.mesh.setLinkUp(first, second, false);
    this.#world.journal.linkIsUp(first, second, false);
    this.#world.onceNoticed(() => {
      this.#report(first, second);
      this.#report(second, first);
    });
  }

  recoverLink([first, second]: readonly number[]): void {
    if (!this.#links.release(linkName(first, second))) return;
    this.#world.underlay.mesh.setLinkUp(first, second, true);
    this.#world.journal.linkIsUp(first, second, true);
  }

  /** One report is enough for a ring, but each piece of a mesh that is cut needs its own. */
  #reportSilent(satelliteIds: readonly number[]): void {
    const { mesh } = this.#world.underlay;
    const { nowMs } = this.#world.simulator;
    const pieceOf = new Map<number, readonly number[]>();
    for (const piece of mesh.groups(nowMs)) {
      for (const satelliteId of piece) pieceOf.set(satelliteId, piece);
    }

    for (const silent of satelliteIds) {
      const told = new Set<readonly number[]>();
      for (const witness of [this.#witnessOf(silent), ...mesh.neighboursOf(silent, nowMs)]) {
        const piece = witness === undefined ? undefined : pieceOf.get(witness);
        if (!piece || told.has(piece)) continue;
        told.add(piece);
        this.#report(witness, silent);
      }
    }
  }

  /** The nearest satellite along the links that is up: it suspects those behind a silent one too. */
  #witnessOf(satelliteId: number): number | undefined {
    const { underlay, simulator, satellites } = this.#world;
    const reached = new Set([satelliteId]);
    for (const at of reached) {
      if (at !== satelliteId && satellites.has(at)) return at;
      for (const next of underlay.mesh.neighboursOf(at, simulator.nowMs)) reached.add(next);
    }
    return undefined;
  }

  #report(witness: number | undefined, suspect: number): void {
    if (witness === undefined) return;
    this.#world.satellites
      .get(witness)
      ?.node.suspect(MAIN_CHORD, this.#world.identities.peerOf(String(suspect)));
  }
}
