import type { Database } from 'better-sqlite3';
import type { TimeSpan } from '../common/time.ts';
import type { ElementSet } from '../orbit/element-set.ts';
import type { Identities } from '../twin/identities.ts';
import { readIndex } from '../twin/journal/index-shelf.ts';
import { Archive } from '../twin/moment/archive.ts';
import type {
  Gateway,
  Handoff,
  Lookup,
  RingLink,
  RunEvent,
  RunSummary,
} from '../twin/run-result.ts';
import { type Scenario, spanOf } from '../twin/scenario.ts';
import { StoredEvents } from './events.ts';
import { StoredHandoffs } from './handoffs.ts';
import { StoredJournal } from './journal.ts';
import { StoredLoads } from './loads.ts';
import { StoredLookups } from './lookups.ts';
import { unpackJson } from './packed-json.ts';
import { StoredPasses } from './passes.ts';
import type { Recording } from './recording.ts';
import { StoredRingLinks } from './ring-links.ts';
import { readDetails, readGateways, readPackedElementSets } from './run-contents.ts';

/** A recording in SQLite. Beyond replay, its lists can be filtered and read in pages. */
export class StoredRecording implements Recording {
  readonly runId: number;
  readonly scenario: Scenario;
  readonly span: TimeSpan;
  readonly gateways: readonly Gateway[];
  readonly summary: RunSummary;
  readonly warnings: readonly string[];

  readonly passes: StoredPasses;
  readonly handoffs: StoredHandoffs;
  readonly lookups: StoredLookups;
  readonly events: StoredEvents;
  readonly loads: StoredLoads;
  readonly journal: StoredJournal;
  readonly #ringLinks: StoredRingLinks;
  readonly #packedSets: Buffer;
  #elementSets: readonly ElementSet[] | null = null;
  #identities: Identities | null = null;

  constructor(database: Database, runId: number) {
    const { scenario, summary, warnings } = readDetails(database, runId);
    if (!summary) throw new Error(`Run ${runId} has no result`);

    this.runId = runId;
    this.scenario = scenario;
    this.#packedSets = readPackedElementSets(database, runId);
    this.span = spanOf(scenario);
    this.gateways = readGateways(database, runId);
    this.summary = summary;
    this.warnings = warnings;

    const subChords = scenario.subChords.map(({ name }) => name);
    this.passes = new StoredPasses(database, runId, subChords);
    this.handoffs = new StoredHandoffs(database, runId);
    this.lookups = new StoredLookups(database, runId);
    this.events = new StoredEvents(database, runId);
    this.loads = new StoredLoads(database, runId);
    this.journal = new StoredJournal(database, runId);
    this.#ringLinks = new StoredRingLinks(database, runId);
  }

  /** Unpacked at first use: that is most of the work of opening a run, and most lists need none. */
  get elementSets(): readonly ElementSet[] {
    this.#elementSets ??= unpackJson<ElementSet[]>(this.#packedSets);
    return this.#elementSets;
  }

  get identities(): Identities {
    this.#identities ??= readIndex(new Archive(this.journal)).identities;
    return this.#identities;
  }

  servingAt(timeMs: number): (number | null)[] {
    return this.scenario.subChords.map(({ name }) => this.handoffs.servingAt(name, timeMs));
  }

  ringLinksAt(timeMs: number): RingLink[] {
    return this.#ringLinks.at(timeMs);
  }

  handoffsIn(span: TimeSpan): Handoff[] {
    return this.handoffs.in(span);
  }

  eventsIn(span: TimeSpan): RunEvent[] {
    return this.events.in(span);
  }

  ringLinksIn(span: TimeSpan): RingLink[] {
    return this.#ringLinks.in(span);
  }

  lookupsIn(span: TimeSpan): Lookup[] {
    return this.lookups.in(span);
  }
}
