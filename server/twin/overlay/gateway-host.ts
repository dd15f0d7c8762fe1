import type { Entry, Operation, SearchScope } from '../../chord/messages.ts';
import type { Address } from '../../chord/ring.ts';
import type { GroundStation } from '../../network/ground-station.ts';
import { homeNamedBy } from '../names.ts';
import { isGroundOnly, lookupMethodOf } from '../systems/peers/peer-rings.ts';
import type { Signal } from '../systems/signal.ts';
import type { Activity } from '../systems/system.ts';
import { type Call, failed, type Leg, type Note, type OnOutcome, type Outcome } from './calls.ts';
import { homeRecordKey, listingOf } from './directory.ts';
import type { Fabric } from './fabric.ts';
import { Host } from './host.ts';
import { Outbox } from './outbox.ts';
import { searchFrom } from './searching.ts';

/** An operation that is lost on the way, as with a node that crashes, is tried this often. */
const TRIES = 3;

export interface GatewaySite {
  readonly name: string;
  /** From any of its gateways to a satellite. Null in an outage. */
  readonly wayUp: readonly Leg[] | null;
  readonly station: GroundStation;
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
    const { scenario } = this.fabric;
    const home = homeNamedBy(operation.key.name);
    const search =
      (scope: SearchScope): Attempt =>
      (next) =>
        searchFrom(this, { operation, traceId, scope }, next);

    if (home !== null && home !== this.site.name) {
      const uplink: Attempt = (next) => this.#uplink(home, operation, traceId, next);
      this.#goOut(operation, isGroundOnly(scenario) ? search({ home }) : uplink, done);
      return;
    }

    const isInsert = operation.kind === 'write' && !operation.onlyIfPresent;
    const searches = home === null && lookupMethodOf(scenario) === 'search';
    if (searches && !isInsert) {
      const everyCopy = operation.kind === 'write' && isGroundOnly(scenario);
      this.#goOut(operation, search({ everyCopy }), done);
      return;
    }

    // Refused before it is stored, or it would exist here and nowhere else.
    if (isInsert && home === null && !searches && this.#outbox.isJammed) {
      done(failed('queue-full'));
      return;
    }

    this.performHere(operation, traceId, (outcome) => {
      if (operation.kind === 'write' && searches) this.#refreshCopies(operation);
      if (home !== null || searches || outcome.kind === 'failed') done(outcome);
      else if (isInsert) this.#list(operation.key.name, outcome, done);
      else if (outcome.kind === 'done') done(outcome);
      else this.#goOut(operation, (next) => this.#uplink(null, operation, traceId, next), done);
    });
  }

  /** On this sub-chord alone, as for a sensor that the directory already lists. */
  performHere(operation: Operation, traceId: number | null, done: OnOutcome): void {
    const finish = this.#track(done);
    persist(
      (next) => this.perform(this.site.name, operation, traceId, next),
      (outcome) => {
        if (operation.kind === 'write' && outcome.kind === 'done') this.copyToPeerRings(operation);
        finish(outcome);
      },
    );
  }

  /** Among peer rings, what a shared gateway writes at home is stored on its other rings too. */
  copyToPeerRings(entry: Entry): void {
    if (!isGroundOnly(this.fabric.scenario) || homeNamedBy(entry.key.name) !== null) return;

    const copy = { ...entry, kind: 'write', onlyIfPresent: false } as const;
    for (const ring of this.node.rings().filter((name) => name !== this.site.name)) {
      persist(
        (next) => this.perform(ring, copy, null, next),
        () => {},
      );
    }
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
    // With no sky to wait for, a write that fails is not kept.
    const mayWait = operation.kind === 'write' && !isGroundOnly(this.fabric.scenario);
    if (mayWait) this.#outbox.post({ key: operation.key.name, send, done });
    else send(done);
  }

  /** An insert can replace a key that a shared gateway has copied to other peer rings. */
  #refreshCopies(insert: Entry): void {
    if (!isGroundOnly(this.fabric.scenario) || this.site.station.wired.length === 0) return;
    const operation = { ...insert, kind: 'write', onlyIfPresent: true } as const;
    searchFrom(this, { operation, traceId: null, scope: { everyCopy: true } }, () => {});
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
}

function persist(attempt: Attempt, done: OnOutcome, tries = TRIES): void {
  attempt((outcome) => {
    const wasLost = outcome.kind === 'failed' && outcome.reason === 'timeout';
    if (wasLost && tries > 1) persist(attempt, done, tries - 1);
    else done(outcome);
  });
}
