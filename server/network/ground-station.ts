import { MINUTE_MS } from '../common/time.ts';
import { type EcefKm, type Site, siteEcefKm } from '../orbit/frames.ts';

/** How long a satellite that has left goes on forwarding a site's messages to the next. */
const FORWARD_FOR_MS = 10 * MINUTE_MS;

interface Heir {
  readonly satelliteId: number;
  readonly untilMs: number;
}

/** All of a station that changes. */
export interface StationState {
  readonly serving: number | null;
  readonly blocked: boolean;
  readonly uplink: string | null;
  readonly linked: number[];
  readonly heirs: [former: number, heir: Heir][];
}

/** A site's radio links to the sky. */
export class GroundStation {
  readonly positionKm: EcefKm;
  /** The other sites that ground lines lead to. */
  wired: readonly GroundStation[] = [];
  /** For the record only. */
  onChange: (() => void) | null = null;
  #serving: number | null = null;
  #blocked = false;
  #uplink: string | null = null;
  #linked = new Set<number>();
  #heirs = new Map<number, Heir>();

  constructor(site: Site) {
    this.positionKm = siteEcefKm(site);
  }

  /** The satellite that takes whatever is sent up. */
  get serving(): number | null {
    return this.#serving;
  }

  set serving(satelliteId: number | null) {
    if (satelliteId === this.#serving) return;
    this.#serving = satelliteId;
    this.onChange?.();
  }

  /** While it is, nothing passes between this site and the sky. */
  get blocked(): boolean {
    return this.#blocked;
  }

  set blocked(blocked: boolean) {
    this.#blocked = blocked;
    this.onChange?.();
  }

  /** The one gateway that has the radio. Null where they all share it. */
  get uplink(): string | null {
    return this.#uplink;
  }

  set uplink(address: string | null) {
    this.#uplink = address;
    this.onChange?.();
  }

  get state(): StationState {
    const { serving, blocked, uplink } = this;
    return { serving, blocked, uplink, linked: [...this.#linked], heirs: [...this.#heirs] };
  }

  set state({ serving, blocked, uplink, linked, heirs }: StationState) {
    this.#serving = serving;
    this.#blocked = blocked;
    this.#uplink = uplink;
    this.#linked = new Set(linked);
    this.#heirs = new Map(heirs);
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
    this.onChange?.();
  }

  unlink(satelliteId: number, nowMs: number): void {
    this.#linked.delete(satelliteId);
    for (const [former, { untilMs }] of this.#heirs) {
      if (untilMs < nowMs) this.#heirs.delete(former);
    }
    if (this.serving !== null) {
      this.#heirs.set(satelliteId, { satelliteId: this.serving, untilMs: nowMs + FORWARD_FOR_MS });
    }
    this.onChange?.();
  }

  /** The satellite that this one handed the site on to. */
  heirOf(satelliteId: number, nowMs: number): number | null {
    const heir = this.#heirs.get(satelliteId);
    return heir && nowMs <= heir.untilMs ? heir.satelliteId : null;
  }
}
