import type { OnAnswer } from '../../chord/node.ts';
import type { Address } from '../../chord/ring.ts';
import { type Call, failed, type Leg, MAIN_CHORD, type Note } from './calls.ts';
import { type Schedule, scheduleRecord } from './directory.ts';
import type { Fabric } from './fabric.ts';
import { Host, type OnReply } from './host.ts';
import { Resolver } from './resolver.ts';

const PUBLISH_AGAIN_MS = 2000;
const MOST_PUBLISH_TRIES = 10;

/** A sub-chord whose way to the sky this satellite is. */
export interface Charge {
  readonly schedule: Schedule;
  /** From this satellite to a node on that sub-chord; none if it is on it itself. */
  readonly wayDown: readonly Leg[];
}

export interface Duties {
  readonly charges: readonly Charge[];
  /** The schedules of other sub-chords that it has gathered. */
  readonly cached: readonly Schedule[];
}

/** A satellite's part in lookups: it reads the directory, and is the way into what it serves. */
export class SatelliteHost extends Host {
  readonly satelliteId: number;
  readonly #charges = new Map<string, Charge>();
  /** For each of those, the satellite that last stored its schedule. */
  readonly #keepers = new Map<string, Address>();
  readonly #resolver: Resolver;

  constructor(satelliteId: number, fabric: Fabric) {
    super(String(satelliteId), MAIN_CHORD, fabric);
    this.satelliteId = satelliteId;
    this.#resolver = new Resolver(this, {
      serves: (subChord) => this.#charges.has(subChord),
      cacheChanged: () => this.log?.cacheChanged(this.#resolver.cachedSchedules()),
    });
  }

  /** For a replay: takes these for its own, and tells nobody. */
  assume({ charges, cached }: Duties): void {
    this.#charges.clear();
    for (const charge of charges) this.#charges.set(charge.schedule.subChord, charge);
    this.#resolver.forget();
    this.#resolver.learn(cached);
  }

  keeperOf(subChord: string): Address | undefined {
    return this.#keepers.get(subChord);
  }

  /** @param keeper As the last satellite knew it. The schedule is sent straight there. */
  takeCharge(charge: Charge, keeper: Address | undefined): void {
    this.#charges.set(charge.schedule.subChord, charge);
    this.log?.chargesChanged([...this.#charges.values()]);
    this.publish(charge.schedule, keeper);
  }

  /** @param heir The satellite that takes the sub-chord over, if one does. */
  releaseCharge(subChord: string, heir: Address | null): void {
    const schedules = this.#resolver.cachedSchedules();
    if (heir !== null && schedules.length > 0) this.#note(heir, { kind: 'handover', schedules });

    this.#charges.delete(subChord);
    this.#keepers.delete(subChord);
    this.log?.chargesChanged([...this.#charges.values()]);
    if (this.#charges.size === 0) this.#resolver.forget();
  }

  publish(schedule: Schedule, keeper?: Address, tries = 1): void {
    const { subChord } = schedule;
    const write = { kind: 'write', onlyIfPresent: false, ...scheduleRecord(schedule) } as const;
    const done: OnAnswer = (answer) => {
      const mayKeep = this.fabric.scenario.directory.cachedSchedules && this.#charges.has(subChord);
      if (answer?.owner !== undefined && mayKeep) this.#keepers.set(subChord, answer.owner);
      if (answer?.status === 'ok' || tries === MOST_PUBLISH_TRIES) return;
      this.after(PUBLISH_AGAIN_MS * tries, () => this.publish(schedule, undefined, tries + 1));
    };
    this.node.request(MAIN_CHORD, write, null, done, keeper);
  }

  scout([next, ...route]: readonly Address[]): void {
    if (next !== undefined) this.#note(next, { kind: 'scout', route });
  }

  protected override takeNote(note: Note): void {
    if (note.kind === 'scout') this.scout(note.route);
    else if (note.kind === 'handover') this.#resolver.learn(note.schedules);
  }

  protected override answer(call: Call, traceId: number | null, done: OnReply): void {
    switch (call.kind) {
      case 'perform':
        super.answer(call, traceId, done);
        return;
      case 'uplink': {
        const schedule = this.#charges.get(call.origin)?.schedule ?? null;
        const inquiry = { operation: call.operation, traceId, schedule };
        this.#resolver.resolve({ ...inquiry, done: (outcome) => done({ outcome }) }, call.home);
        return;
      }
      case 'visit':
        this.#takeVisit(call, traceId, done);
        return;
    }
  }

  #takeVisit(call: Call & { kind: 'visit' }, traceId: number | null, done: OnReply): void {
    const { home, operation } = call;
    const charge = this.#charges.get(home);
    if (!charge) {
      done({ outcome: failed('unreachable') });
      return;
    }

    if (call.schedule) this.#resolver.learn([call.schedule]);
    this.call(charge.wayDown, { kind: 'perform', ring: home, operation }, traceId, (reply) => {
      done({ outcome: reply?.outcome ?? failed('unreachable'), schedule: charge.schedule });
    });
  }

  #note(to: Address, note: Note): void {
    this.send(to, { ring: MAIN_CHORD, note }, null);
  }
}
