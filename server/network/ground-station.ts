import { MINUTE_MS } from '../common/time.ts';
import { type EcefKm, type Site, siteEcefKm } from '../orbit/frames.ts';

/** How long a satellite that has left goes on forwarding a site's messages to the next. */
const FORWARD_FOR_MS = 10 * MINUTE_MS;

/** A site's radio links to the sky, which all of its gateways share. */
export class GroundStation {
  readonly positionKm: EcefKm;
  /** The satellite that takes whatever is sent up. */
  serving: number | null = null;
  /** While it is, nothing passes between this site and the sky. */
  blocked = false;
  /** The other sites that ground lines lead to. */
  wired: readonly GroundStation[] = [];
  readonly #linked = new Set<number>();
  readonly #heirs = new Map<number, { satelliteId: number; untilMs: number }>();

  constructor(site: Site) {
    this.positionKm = siteEcefKm(site);
  }

  isLinkedTo(satelliteId: number): boolean {
    return this.#linked.has(satelliteId);
  }

  linkedSatellites(): number[] {
    return [...this.#linked];
  }

  link(satelliteId: number): void {
    this.#linked.add(satelliteId);
    this.#heirs.delete(satelliteId);
  }

  unlink(satelliteId: number, nowMs: number): void {
    this.#linked.delete(satelliteId);
    for (const [former, { untilMs }] of this.#heirs) {
      if (untilMs < nowMs) this.#heirs.delete(former);
    }
    if (this.serving === null) return;
    this.#heirs.set(satelliteId, { satelliteId: this.serving, untilMs: nowMs + FORWARD_FOR_MS });
  }

  /** The satellite that this one handed the site on to. */
  heirOf(satelliteId: number, nowMs: number): number | null {
    const heir = this.#heirs.get(satelliteId);
    return heir && nowMs <= heir.untilMs ? heir.satelliteId : null;
  }
}
