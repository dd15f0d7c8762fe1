import type { Operation } from '../../chord/messages.ts';
import type { Address } from '../../chord/ring.ts';
import { homeNamedBy } from '../names.ts';
import type { Signal } from '../systems/signal.ts';
import type { Activity } from '../systems/system.ts';
import {
  type Call,
  failed,
  type Leg,
  MAIN_CHORD,
  type Note,
  type OnOutcome,
  type Outcome,
  outcomeOf,
} from './calls.ts';
import { homeRecordKey, listingOf } from './directory.ts';
import type { Fabric } from './fabric.ts';
import { Host } from './host.ts';
import { Outbox } from './outbox.ts';

/** An operation that is lost on the way, as with a node that crashes, is tried this often. */
const TRIES = 3;
/** A search for a key that is nowhere walks round the whole main chord. */
const SEARCH_TIMEOUT_MS = { least: 60_000, perSatellite: 300 };
/** Long enough for a satellite to join, even a geostationary one. */
const SEARCH_AGAIN_MS = 1000;

export interface GatewaySite {
  readonly name: string;
  /** From any of its gateways to a satellite. Null in an outage. */
  readonly wayUp: readonly Leg[] | null;
  readonly activities: readonly Activity[];
}

type Attempt = (done: OnOutcome) => void;

/** A gateway, where every operation starts. */
export class GatewayHost extends Host {
  readonly site: GatewaySite;
  readonly #outbox: Outbox;
  readonly #underWay = new Set<OnOutcome>();

  constructor(address: Address, site: GatewaySite, fabric: Fabric) {
    super(address, site.name, fabric);
    this.site = site;
    this.#outbox = new Outbox(this);
  }

  /** Carries out an operation at the key's home, which for a new key is this sub-chord. */
  operate(operation: Operation, traceId: number | null, whenDone: OnOutcome): void {
    const done = this.#track(whenDone);
    const home = homeNamedBy(operation.key.name);
    if (home !== null && home !== this.site.name) {
      this.#goOut(operation, (next) => this.#uplink(home, operation, traceId, next), done);
      return;
    }

    const isInsert = operation.kind === 'write' && !operation.onlyIfPresent;
    const searches = home === null && this.fabric.scenario.traffic.method === 'search';
    if (searches && !isInsert) {
      this.#goOut(operation, (next) => this.#search(operation, traceId, TRIES, next), done);
      return;
    }

    // Refused before it is stored, or it would exist here and nowhere else.
    if (isInsert && home === null && !searches && this.#outbox.isJammed) {
      done(failed('queue-full'));
      return;
    }

    this.performHere(operation, traceId, (outcome) => {
      if (home !== null || searches || outcome.kind === 'failed') done(outcome);
      else if (isInsert) this.#list(operation.key.name, outcome, done);
      else if (outcome.kind === 'done') done(outcome);
      else this.#goOut(operation, (next) => this.#uplink(null, operation, traceId, next), done);
    });
  }

  /** On this sub-chord alone, as for a sensor that the directory already lists. */
  performHere(operation: Operation, traceId: number | null, done: OnOutcome): void {
    persist((next) => this.perform(this.site.name, operation, traceId, next), this.#track(done));
  }

  /** To another gateway of this site. */
  signal(to: Address, signal: Signal): void {
    const note = { kind: 'signal', from: this.address, signal } as const;
    this.send(to, { ring: this.site.name, note }, null);
  }

  override get wayUp(): readonly Leg[] | null {
    return this.site.wayUp;
  }

  /** @param broken The old way went without a handoff, so no answer will come by it. */
  wayChanged(broken: boolean): void {
    if (broken) {
      this.calls.abandon();
      this.node.abandonSearches();
    }
    if (this.site.wayUp) this.#outbox.flush();
  }

  override crash(): void {
    super.crash();
    for (const done of this.#underWay) done(failed('origin-failed'));
  }

  protected override takeNote(note: Note): void {
    if (note.kind !== 'signal') return;
    for (const each of this.site.activities) each.takeSignal?.(this, note.from, note.signal);
  }

  protected override noteLost(to: Address, note: Note): void {
    if (note.kind !== 'signal') return;
    for (const each of this.site.activities) each.signalLost?.(this, to, note.signal);
  }

  #track(whenDone: OnOutcome): OnOutcome {
    const done: OnOutcome = (outcome) => {
      if (this.#underWay.delete(done)) whenDone(outcome);
    };
    this.#underWay.add(done);
    return done;
  }

  #goOut(operation: Operation, send: Attempt, done: OnOutcome): void {
    if (operation.kind === 'write') this.#outbox.post({ key: operation.key.name, send, done });
    else send(done);
  }

  /** A new key is acknowledged once others can find it too. */
  #list(keyName: string, stored: Outcome, done: OnOutcome): void {
    this.#outbox.post({
      key: homeRecordKey(keyName).name,
      isCommitted: true,
      send: (next) => this.#callUp(listingOf(keyName, this.site.name), null, next),
      done: (listed) => done(listed.kind === 'done' ? stored : listed),
    });
  }

  #uplink(
    home: string | null,
    operation: Operation,
    traceId: number | null,
    done: OnOutcome,
  ): void {
    this.#callUp({ kind: 'uplink', origin: this.site.name, home, operation }, traceId, done);
  }

  #callUp(call: Call, traceId: number | null, done: OnOutcome): void {
    persist((next) => {
      const { wayUp } = this.site;
      if (!wayUp) {
        next(failed('outage'));
        return;
      }
      this.call(wayUp, call, traceId, (reply) => next(reply?.outcome ?? failed('timeout')));
    }, done);
  }

  #search(operation: Operation, traceId: number | null, tries: number, done: OnOutcome): void {
    const { scenario, rosterSize } = this.fabric;
    const timeoutMs = SEARCH_TIMEOUT_MS.least + SEARCH_TIMEOUT_MS.perSatellite * rosterSize;
    const again = (): void => this.#search(operation, traceId, tries - 1, done);

    this.node.search({ ring: this.site.name, operation, traceId, timeoutMs }, (result) => {
      const passed = result?.passedRings.filter((ring) => ring !== MAIN_CHORD);
      const lookedEverywhere = passed?.length === scenario.subChords.length;

      if (result?.finding) done(outcomeOf(result.finding.ring, result.finding.answer));
      else if (lookedEverywhere) done({ kind: 'missing', reason: 'absent' });
      else if (!this.site.wayUp && (result || tries === 1)) done(failed('outage'));
      // A ring can be overlooked because its shared node changed as the search went by.
      else if (tries > 1) this.after(SEARCH_AGAIN_MS, again);
      else done(failed(result ? 'remote-outage' : 'timeout'));
    });
  }
}

function persist(attempt: Attempt, done: OnOutcome, tries = TRIES): void {
  attempt((outcome) => {
    const wasLost = outcome.kind === 'failed' && outcome.reason === 'timeout';
    if (wasLost && tries > 1) persist(attempt, done, tries - 1);
    else done(outcome);
  });
}
