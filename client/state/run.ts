import { wholeRingOf } from '../../server/api/stream/frame-codec.ts';
import type {
  NodeDescription,
  RunDescription,
  SubChordDescription,
} from '../../server/api/stream/protocol.ts';
import { formatTime, type TimeSpan } from '../../server/common/time.ts';

/** These say where on the screen a node is to well within a pixel. */
const PLACING_DIGITS = 8;

export interface Gateway {
  readonly site: SubChordDescription;
  /** Null in a wired sub-chord. */
  readonly node: NodeDescription | null;
  /** How far round its ring it is drawn, from 0 to 1. */
  readonly share: number;
}

/** Wired ones are evenly spaced. The others come and go, so each stands at its id. */
function gatewaysOf({ subChords }: RunDescription): Map<string, Gateway> {
  const gateways = new Map<string, Gateway>();
  for (const site of subChords) {
    for (const [index, address] of site.gateways.entries()) {
      const node = site.nodes.at(index) ?? null;
      const share = node
        ? Number.parseInt(node.chordId.slice(0, PLACING_DIGITS), 16) / 16 ** PLACING_DIGITS
        : index / site.gateways.length;
      gateways.set(address, { site, node, share });
    }
  }
  return gateways;
}

function sharedNamesOf({ satellites }: RunDescription): Set<string | null> {
  const seen = new Set<string | null>();
  const shared = new Set<string | null>();
  for (const { name } of satellites) (seen.has(name) ? shared : seen).add(name);
  return shared;
}

/** A run's description, with what the page keeps looking up in it. */
export class Run {
  readonly description: RunDescription;
  readonly span: TimeSpan;
  readonly hasSatellites: boolean;
  /** Each satellite's successor if all are on the main chord. */
  readonly wholeRing: ReadonlyMap<string, string>;
  readonly #indexByAddress: ReadonlyMap<string, number>;
  readonly #sharedNames: ReadonlySet<string | null>;
  #gateways: ReadonlyMap<string, Gateway> | null = null;

  constructor(description: RunDescription) {
    this.description = description;
    this.span = { fromMs: Date.parse(description.from), toMs: Date.parse(description.to) };
    this.hasSatellites = description.satellites.length > 0;
    this.wholeRing = wholeRingOf(description.satellites);
    this.#indexByAddress = new Map(
      description.satellites.map(({ id }, index) => [String(id), index]),
    );
    this.#sharedNames = sharedNamesOf(description);
  }

  /** Its last instant counts. */
  covers(timeMs: number): boolean {
    return timeMs >= this.span.fromMs && timeMs <= this.span.toMs;
  }

  /** A satellite's place in the frames; undefined for a gateway. */
  satelliteIndexOf(node: string | number): number | undefined {
    return this.#indexByAddress.get(String(node));
  }

  /** Any life of a gateway; undefined for a satellite. */
  gatewayOf(node: string | number): Gateway | undefined {
    this.#gateways ??= gatewaysOf(this.description);
    return this.#gateways.get(String(node));
  }

  /** The one gateway that has a site's link to the sky. Null if all of them share it. */
  uplinkAt(subChord: string, timeMs: number): string | null {
    const uplinks = this.description.subChords.find(({ name }) => name === subChord)?.uplinks;
    if (!uplinks?.length) return null;
    const now = formatTime(timeMs);
    return (uplinks.findLast(({ time }) => time <= now) ?? uplinks[0]).gateway;
  }

  /** What a person would call a satellite or a gateway. Namesakes get their numbers too. */
  nameOf(node: string | number): string {
    const index = this.satelliteIndexOf(node);
    if (index === undefined) return String(node);

    const { name } = this.description.satellites[index];
    if (name === null) return `No. ${node}`;
    return this.#sharedNames.has(name) ? `${name} (${node})` : name;
  }
}
