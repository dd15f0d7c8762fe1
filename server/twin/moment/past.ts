import type { Finger } from '../../chord/finger-table.ts';
import type { Address, Peer, RingName } from '../../chord/ring.ts';
import type { StationState } from '../../network/ground-station.ts';
import { Codebook } from '../journal/codebook.ts';
import {
  type CopyCode,
  copiesShelf,
  FIELD_NUMBERS,
  type FingerCode,
  type NodeFields,
  ONLY,
  SITE,
  type SiteFields,
  STANDING,
  schedulesShelf,
  type TurnCode,
  tablesShelf,
} from '../journal/format.ts';
import { readIndex } from '../journal/index-shelf.ts';
import { parseGateway } from '../names.ts';
import { type Leg, MAIN_CHORD } from '../overlay/calls.ts';
import { type Schedule, scheduleRecord, subChordScheduledBy } from '../overlay/directory.ts';
import type { Duties } from '../overlay/satellite-host.ts';
import type { RunInput } from '../run-result.ts';
import { Archive, type VolumeSource } from './archive.ts';
import type { Fields } from './open-volume.ts';

type NamedFields = NodeFields & SiteFields;

export interface PastSeat {
  readonly stores: boolean;
  readonly isJoining: boolean;
  readonly awaitsKeys: boolean;
  readonly predecessor: Peer | null;
  readonly storersBehind: readonly Peer[];
  readonly successors: readonly Peer[];
  /** Clockwise. Of each profile, only what a lookup goes by is known. */
  readonly fingers: readonly Finger[];
}

export interface PastSite {
  readonly station: StationState;
  readonly satelliteId: number | null;
  readonly wayUp: readonly Leg[] | null;
  readonly breaks: number;
}

/** A copy of a key. A deleted one stays, with a null value. */
export interface Copy {
  readonly value: string | null;
  readonly version: number;
}

export interface PastCopies {
  names(): string[];
  get(key: string): Copy | null;
}

/** A finished run's nodes and sites as they were, once all that happened by a time had. */
export class Past {
  readonly input: RunInput;
  readonly archive: Archive;
  readonly codebook: Codebook;

  constructor(input: RunInput, source: VolumeSource) {
    this.input = input;
    this.archive = new Archive(source);
    this.codebook = new Codebook(input.scenario, readIndex(this.archive));
  }

  /** In the order that it joined them. None while it is down. */
  ringsOf(address: Address, timeMs: number): RingName[] {
    if (!this.codebook.hasNode(address)) return [];
    const numbers = fieldOf(this.#tablesOf(address, ownRingOf(address), timeMs), 'rings') ?? [];
    return numbers.map((number) => this.codebook.ringName(number));
  }

  seatOf(address: Address, ring: RingName, timeMs: number): PastSeat {
    const { codebook } = this;
    const fields = this.#tablesOf(address, ring, timeMs);
    const [standing, predecessor, storersBehind] = fieldOf(fields, 'behind') ?? [0, null, []];
    const silent = codebook.peers(fieldOf(fields, 'silent') ?? []).map((peer) => peer.address);
    const levels = fields
      .numbers()
      .filter((field) => field >= 0)
      .sort((a, b) => a - b);

    return {
      stores: (standing & STANDING.stores) !== 0,
      isJoining: (standing & STANDING.joining) !== 0,
      awaitsKeys: (standing & STANDING.awaitsKeys) !== 0,
      predecessor: predecessor === null ? null : codebook.peer(predecessor),
      storersBehind: codebook.peers(storersBehind),
      successors: codebook.peers(fieldOf(fields, 'ahead') ?? []),
      fingers: levels.flatMap((level) => {
        const code = fields.get<FingerCode>(level);
        return code ? [this.#fingerOf(ring, level, code, silent)] : [];
      }),
    };
  }

  copiesOf(address: Address, ring: RingName, timeMs: number): PastCopies {
    const node = this.codebook.nodeNumber(address);
    const shelf = copiesShelf(this.codebook.ringNumber(ring), node);
    const fields = this.archive.fieldsAt(shelf, node, timeMs);

    return {
      names: () => fields.names(),
      get: (key): Copy | null => {
        const code = fields.get<CopyCode>(key);
        if (!code) return null;
        const [version, value = null] = code;
        const scheduled = ring === MAIN_CHORD ? subChordScheduledBy(key) : null;
        if (scheduled === null) return { value, version };
        return scheduleRecord(this.#schedule(this.codebook.ringNumber(scheduled), version));
      },
    };
  }

  /** The sub-chords whose way to the sky a satellite is, and the schedules that it has gathered. */
  dutiesOf(address: Address, timeMs: number): Duties {
    const fields = this.#tablesOf(address, MAIN_CHORD, timeMs);
    const charges = fieldOf(fields, 'charges') ?? [];
    const cached = fieldOf(fields, 'cached') ?? [];
    return {
      charges: charges.map(([ring, version, wayDown]) => {
        return { schedule: this.#schedule(ring, version), wayDown };
      }),
      cached: cached.map(([ring, version]) => this.#schedule(ring, version)),
    };
  }

  siteOf(subChord: string, timeMs: number): PastSite {
    const { codebook } = this;
    const shelf = tablesShelf(codebook.ringNumber(subChord), SITE);
    const fields = this.archive.fieldsAt(shelf, SITE, timeMs);
    const radio = fieldOf(fields, 'radio');
    const [serving, blocked, linked, heirCodes, uplink = null] = radio ?? [null, 0, [], []];
    const [satelliteId, wayUp, breaks] = fieldOf(fields, 'way') ?? [null, null, 0];

    const heirs: StationState['heirs'] = heirCodes.map(([former, heir, until]) => {
      return [former, { satelliteId: heir, untilMs: codebook.timeMs(until) }];
    });
    const station = { serving, blocked: blocked === 1, uplink, linked, heirs };
    return { station, satelliteId, wayUp, breaks };
  }

  /** The next time that anything of a node may be different. */
  nextChangeOfNodeMs(address: Address, timeMs: number): number {
    const node = this.codebook.nodeNumber(address);
    const rings = new Set([ownRingOf(address), ...this.ringsOf(address, timeMs)]);
    const shelves = [...rings]
      .map((ring) => this.codebook.ringNumber(ring))
      .flatMap((ring) => [tablesShelf(ring, node), copiesShelf(ring, node)]);
    return Math.min(...shelves.map((shelf) => this.archive.nextChange(shelf, node, timeMs)));
  }

  nextChangeOfSiteMs(subChord: string, timeMs: number): number {
    const shelf = tablesShelf(this.codebook.ringNumber(subChord), SITE);
    return this.archive.nextChange(shelf, SITE, timeMs);
  }

  #tablesOf(address: Address, ring: RingName, timeMs: number): Fields {
    const node = this.codebook.nodeNumber(address);
    return this.archive.fieldsAt(tablesShelf(this.codebook.ringNumber(ring), node), node, timeMs);
  }

  #fingerOf(ring: RingName, level: number, code: FingerCode, silent: readonly Address[]): Finger {
    const { codebook } = this;
    const [peer, rings, block = []] = code;
    const successors = codebook
      .followers(peer, block)
      .filter(({ address }) => !silent.includes(address));
    const memberships = rings.map(([number, until]) => {
      return { ring: codebook.ringName(number), untilMs: codebook.timeMs(until) };
    });
    if (memberships.every((each) => each.ring !== ring))
      memberships.unshift({ ring, untilMs: Infinity });

    const profile = { predecessor: null, successors, memberships };
    return { peer: codebook.peer(peer), level, profile, stamp: 0 };
  }

  /** Version 0, of a sub-chord that starts in an outage, has no turns. */
  #schedule(ring: number, version: number): Schedule {
    const { codebook } = this;
    const codes = this.archive.fieldsAt(schedulesShelf(ring), ONLY, version).get<TurnCode[]>(ONLY);
    const turns = (codes ?? []).map(([satelliteId, from, to]) => {
      return { satelliteId, fromMs: codebook.timeMs(from), toMs: codebook.timeMs(to) };
    });
    return { subChord: codebook.ringName(ring), version, turns };
  }
}

export function ownRingOf(address: Address): RingName {
  return parseGateway(address)?.subChord ?? MAIN_CHORD;
}

function fieldOf<Name extends keyof NamedFields>(
  fields: Fields,
  name: Name,
): NamedFields[Name] | undefined {
  return fields.get(FIELD_NUMBERS[name]);
}
