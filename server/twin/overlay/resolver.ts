import type { Key, Operation } from '../../chord/messages.ts';
import { failed, MAIN_CHORD, type OnOutcome, type Outcome } from './calls.ts';
import {
  decodeSchedule,
  homeRecordKey,
  type Schedule,
  scheduleRecordKey,
  servingIn,
} from './directory.ts';
import type { Host } from './host.ts';

/** A record that is out of date is usually being rewritten at that very moment. */
const RETRY_WAITS_MS = [250, 500, 1000, 2000];

export interface Inquiry {
  readonly operation: Operation;
  readonly traceId: number | null;
  /** That of the sub-chord which it comes from. */
  readonly schedule: Schedule | null;
  readonly done: OnOutcome;
}

export interface ResolverOwner {
  serves(subChord: string): boolean;
  /** For the record only. */
  cacheChanged(): void;
}

/** A satellite's way of getting an operation to a key's home, by the directory. */
export class Resolver {
  /** Never altered, so that one satellite can hand it to the next as it is. */
  #cache: readonly Schedule[] = [];
  readonly #host: Host;
  readonly #owner: ResolverOwner;

  constructor(host: Host, owner: ResolverOwner) {
    this.#host = host;
    this.#owner = owner;
  }

  cachedSchedules(): readonly Schedule[] {
    return this.#cache;
  }

  learn(schedules: readonly Schedule[]): void {
    if (!this.#host.fabric.scenario.directory.cachedSchedules) return;
    this.#keep(this.#cache.length === 0 ? schedules : latestOf(this.#cache, schedules));
  }

  forget(): void {
    this.#keep([]);
  }

  resolve(inquiry: Inquiry, home: string | null): void {
    if (home !== null) {
      this.#reach(inquiry, home);
      return;
    }

    this.#read(homeRecordKey(inquiry.operation.key.name), inquiry, (found) => {
      if (found === null) inquiry.done({ kind: 'missing', reason: 'unlisted' });
      else this.#reach(inquiry, found);
    });
  }

  #keep(cache: readonly Schedule[]): void {
    this.#cache = cache;
    this.#owner.cacheChanged();
  }

  #reach(inquiry: Inquiry, home: string): void {
    const cached = this.#cache.find(({ subChord }) => subChord === home);
    const expected = cached && servingIn(cached, this.#host.fabric.simulator.nowMs);
    const satelliteId = this.#owner.serves(home) ? Number(this.#host.address) : expected;
    if (!satelliteId) {
      this.#askDirectory(inquiry, home, 0);
      return;
    }

    this.#visit(inquiry, home, satelliteId, () => {
      this.#keep(this.#cache.filter(({ subChord }) => subChord !== home));
      this.#askDirectory(inquiry, home, 0);
    });
  }

  #askDirectory(inquiry: Inquiry, home: string, tries: number): void {
    const retry = (): void => {
      const waitMs = RETRY_WAITS_MS.at(tries);
      if (waitMs === undefined) inquiry.done(failed('unreachable'));
      else this.#host.after(waitMs, () => this.#askDirectory(inquiry, home, tries + 1));
    };

    this.#read(scheduleRecordKey(home), inquiry, (value) => {
      // Its first writing is under way, or failures have destroyed it or cut it off.
      if (value === null) {
        retry();
        return;
      }
      const schedule = decodeSchedule(value);
      if (schedule.turns.length === 0) {
        inquiry.done(failed('remote-outage'));
        return;
      }

      const satelliteId = servingIn(schedule, this.#host.fabric.simulator.nowMs);
      if (satelliteId === null) retry();
      else this.#visit(inquiry, home, satelliteId, retry);
    });
  }

  /** @param missed The satellite is not the way to that sub-chord after all. */
  #visit(inquiry: Inquiry, home: string, satelliteId: number, missed: () => void): void {
    const { operation, schedule, traceId } = inquiry;
    const way = [{ ring: MAIN_CHORD, to: String(satelliteId) }];
    this.#host.call(way, { kind: 'visit', home, operation, schedule }, traceId, (reply) => {
      if (!reply || gotNowhere(reply.outcome)) {
        missed();
        return;
      }
      if (reply.schedule) this.learn([reply.schedule]);
      inquiry.done(reply.outcome);
    });
  }

  #read(key: Key, inquiry: Inquiry, then: (value: string | null) => void): void {
    this.#host.node.request(MAIN_CHORD, { kind: 'read', key }, inquiry.traceId, (answer) => {
      if (answer) then(answer.value);
      else inquiry.done(failed('timeout'));
    });
  }
}

/** Each sub-chord's latest schedule, of those known and the news. */
function latestOf(known: readonly Schedule[], news: readonly Schedule[]): Schedule[] {
  const latest = [...known];
  for (const [place, schedule] of news.entries()) {
    const { subChord, version } = schedule;
    // Lists that were handed down from a common one have the same order.
    const isAligned = known[place]?.subChord === subChord;
    const index = isAligned ? place : known.findIndex((each) => each.subChord === subChord);
    if (index < 0) latest.push(schedule);
    else if (version > known[index].version) latest[index] = schedule;
  }
  return latest;
}

function gotNowhere(outcome: Outcome): boolean {
  return outcome.kind === 'failed' && ['unreachable', 'timeout'].includes(outcome.reason);
}
