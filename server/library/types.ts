// What the library takes and gives, beyond the API's JSON. Times are ISO 8601.
import type {
  Gap,
  Handoff,
  Lookup,
  LookupTrace,
  Mask,
  Pass,
  RunEvent,
} from '../api/public-types.ts';

/** SGP4 mean elements of one satellite. */
export interface ElementSet {
  /** The catalogue number. */
  readonly id: number;
  readonly name: string | null;
  /** To the microsecond. */
  readonly epoch: string;
  readonly meanMotionRevPerDay: number;
  readonly eccentricity: number;
  readonly inclinationDeg: number;
  readonly raanDeg: number;
  readonly argOfPerigeeDeg: number;
  readonly meanAnomalyDeg: number;
  readonly bstarPerEarthRadius: number;
}

export interface Catalogue {
  /** One for each satellite, in the order in which the files first name them. */
  readonly satellites: ElementSet[];
  readonly skipped: { readonly file: string; readonly line: number; readonly reason: string }[];
  /** What the reader had to assume. */
  readonly warnings: string[];
}

export interface ReadOptions {
  /** Of several sets for a satellite, keep the nearest to this time; by default the newest. */
  readonly near?: string;
  readonly acceptBadChecksums?: boolean;
}

export interface Site {
  readonly latDeg: number;
  readonly lonDeg: number;
  /** Above the WGS 84 ellipsoid; 0 by default. */
  readonly heightM?: number;
  readonly maskDeg: Mask;
  /** Shorter passes are left out. */
  readonly minDurationS?: number;
}

/** From `from`, inclusive, to `to`, exclusive. */
export interface Span {
  readonly from: string;
  readonly to: string;
}

export interface FoundPasses {
  /** In order of rise. */
  readonly passes: Pass[];
  readonly warnings: string[];
}

export interface DatabaseOptions {
  /** By default the command line's: `SKYCHORD_DB`, or else one in the user's data directory. */
  readonly database?: string;
}

export interface RunOptions extends DatabaseOptions {
  /** Hears the share that is done, from 0 to 1. */
  readonly onProgress?: (fraction: number) => void;
}

export interface Summary {
  /** A hash of the run's events. */
  readonly digest: string;
  readonly subChords: readonly {
    readonly name: string;
    /** The share of the run in which a satellite served it. */
    readonly coveredFraction: number;
    /** The share in which it was served, merged or relayed. */
    readonly connectedFraction: number;
    readonly handoffs: number;
    readonly outages: number;
    readonly merges: number;
    /** Those of its node classes, LoRa or mobile network, or single uplink. */
    readonly figures?: Readonly<Record<string, number | null>> | undefined;
  }[];
  readonly lookups: {
    readonly total: number;
    readonly found: number;
    readonly meanHops: number | null;
    readonly meanLatencyMs: number | null;
    readonly stretch: number | null;
    /** All that were not found, counted by reason. */
    readonly failures: Readonly<Record<string, number>>;
  };
  readonly writes: {
    readonly total: number;
    readonly acknowledged: number;
    readonly missing: number;
    readonly refused: number;
    readonly failed: number;
    readonly waiting: number;
    readonly queued: number;
  };
  readonly keys: {
    readonly acknowledged: number;
    readonly lost: number;
    readonly unlisted: number;
    readonly moved: number;
  };
  readonly stabilization: {
    readonly events: number;
    readonly unfinished: number;
    readonly meanS: number | null;
    readonly longestS: number | null;
  };
  readonly messages: number;
  readonly load: {
    readonly meanMessages: number;
    readonly mostMessages: number;
    /** Null in a run with no satellites. */
    readonly busiestSatelliteId: number | null;
  };
}

/** The filters of every list. They narrow one another, as in the API. */
export interface Filter extends Partial<Span> {
  readonly subChord?: string;
}

export interface PassFilter extends Filter {
  readonly satellite?: number;
}

export interface HandoffFilter extends PassFilter {
  readonly kind?: Handoff['kind'];
}

export interface EventFilter extends PassFilter {
  readonly kind?: RunEvent['kind'];
}

export interface LookupFilter extends Filter {
  readonly outcome?: Lookup['outcome'];
  readonly key?: string;
}

export interface GapFilter extends Filter {
  /** `gap`, the default: no satellite of its own. `outage`: no way to the sky at all. */
  readonly kind?: 'gap' | 'outage';
}

/** A finished run. Its lists are in time order, and are read from the database as they are iterated. */
export interface Recording extends Span {
  readonly id: number;
  readonly name: string;
  readonly summary: Summary;
  readonly warnings: readonly string[];

  passes(filter?: PassFilter): IterableIterator<Pass & { readonly subChord: string }>;
  handoffs(filter?: HandoffFilter): IterableIterator<Handoff>;
  events(filter?: EventFilter): IterableIterator<RunEvent>;
  gaps(filter?: GapFilter): IterableIterator<Gap>;
  lookups(filter?: LookupFilter): IterableIterator<Lookup>;
  /** A lookup with its hops; null if the run has none of this id. */
  lookup(id: number): LookupTrace | null;
  /** Lets go of the database. The lists cannot be read afterwards. */
  close(): void;
}
