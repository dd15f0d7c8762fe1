import { Horizon } from '../../coverage/look.ts';
import type { PassTable } from '../../coverage/pass-table.ts';
import type { Account } from '../../network/transport.ts';
import type { Turn } from '../overlay/directory.ts';
import type { SubChord } from '../sub-chord.ts';
import type { World } from '../world.ts';
import { searchFingers } from './finger-search.ts';
import { Forecast } from './forecast.ts';
import { Merger } from './merger.ts';
import { type Choose, Policy } from './policy.ts';
import type { Deafness, HandoffReason } from './reasons.ts';
import { SharedNodes } from './shared-nodes.ts';
import type { OpenPass } from './sky.ts';
import { Sky } from './sky.ts';
import type { Slots } from './slots.ts';

/** What one controller needs of all the others. */
export interface Coordination {
  readonly slots: Slots;
  servingOf(subChord: SubChord): number | null;
  reviewGuestsOf(host: SubChord): void;
  /** @param broken The last way to the sky went without a handoff. */
  announce(subChord: SubChord, account: Account | null, broken: boolean): void;
}

/** Keeps one sub-chord connected to the sky: by its policy, or failing that by a merge. */
export class HandoffController {
  serving: OpenPass | null = null;
  /** Those causes that the site has noticed, the oldest first. */
  readonly deafness = new Set<Deafness>();
  readonly merger: Merger;
  readonly #world: World;
  readonly #others: Coordination;
  readonly #subChord: SubChord;
  readonly #sky: Sky;
  readonly #policy: Policy;
  readonly #forecast: Forecast;
  readonly #sharedNodes: SharedNodes;
  #lastServing: number | null = null;
  /** The satellites that the finger-table policy asked for its latest choice. */
  #asked: readonly number[] = [];
  #reviews = 0;
  #nextReviewMs = 0;

  constructor(world: World, others: Coordination, subChord: SubChord, passes: PassTable) {
    const horizon = new Horizon(subChord.settings);
    this.#world = world;
    this.#others = others;
    this.#subChord = subChord;
    this.#sky = new Sky(passes);
    this.#policy = new Policy(world.scenario.handoff, world.span.toMs, (pass, timeMs) => {
      const positionKm = world.orbits.get(pass.satelliteId)?.ecefKmAt(timeMs);
      return positionKm ? horizon.elevationDeg(positionKm) : Number.NEGATIVE_INFINITY;
    });
    this.#forecast = new Forecast(this.#policy, world.span.toMs);
    this.#sharedNodes = new SharedNodes(world, others.slots, subChord);
    this.merger = new Merger(world, subChord, (other) => others.servingOf(other));
  }

  /** The present turn and, where they can be told and are wanted, those to come. */
  turns(): Turn[] {
    const { scenario, simulator } = this.#world;
    const { serving } = this;
    const foreseeable = scenario.handoff.policy !== 'finger-table';
    if (serving && foreseeable && scenario.directory.cachedSchedules) {
      return this.#forecast.turnsFrom(simulator.nowMs, serving, this.#sky, this.#nextReviewMs);
    }
    const pass = serving ?? this.merger.merge?.pass;
    if (!pass) return [];
    const { satelliteId } = pass;
    return [{ satelliteId, fromMs: simulator.nowMs, toMs: this.#policy.endOfTurnMs(pass) }];
  }

  /** @param noticed Satellites whose silence has just been noticed. */
  review(noticed: ReadonlySet<number> = new Set()): void {
    const { simulator, span, satellites } = this.#world;
    const { nowMs } = simulator;
    if (nowMs >= span.toMs) return;

    const before = this.serving;
    const common = this.merger.merge?.pass.satelliteId;
    const inView = this.#sky.passesAt(nowMs).filter(({ satelliteId }) => {
      // A silent satellite is taken on by nobody, but is kept until its silence is noticed.
      const heard = satellites.has(satelliteId) || (satelliteId === common && !noticed.has(common));
      return heard && this.deafness.size === 0;
    });
    const usable = inView.filter(
      ({ satelliteId }) => satellites.has(satelliteId) && this.#sharedNodes.canTakeOn(satelliteId),
    );

    const someAreFull = inView.length > usable.length;
    const breach = this.#breach(noticed);
    const account = this.#decide(usable, breach, someAreFull);
    if (!this.serving) this.merger.review(inView, !breach);
    const broken = breach !== null || (common !== undefined && noticed.has(common));
    this.#others.announce(this.#subChord, account, broken);

    // The satellite that it has just let go may have restarted already, and be of use again.
    if (breach && !this.serving) simulator.after(1, () => this.review());
    this.#reviewLater(this.serving !== before, someAreFull);
  }

  /** Why the serving satellite is of no use any more, although it has not set. */
  #breach(noticed: ReadonlySet<number>): HandoffReason | null {
    const satelliteId = this.serving?.satelliteId;
    if (satelliteId === undefined) return null;
    const [cause] = this.deafness;
    if (cause) return cause;
    return noticed.has(satelliteId) && !this.#sharedNodes.hostOf(satelliteId)?.isUp
      ? 'failure'
      : null;
  }

  #decide(
    usable: readonly OpenPass[],
    breach: HandoffReason | null,
    someAreFull: boolean,
  ): Account | null {
    const { simulator, span, decaysMs } = this.#world;
    const { nowMs } = simulator;
    const last = this.serving;
    this.#asked = [];

    const decision = this.#policy.decide(nowMs, breach ? null : last, usable, this.#choose);
    if (!decision && !breach) return null;

    const decays = last !== null && decaysMs.get(last.satelliteId) === last.setMs;
    const cause = breach ?? (decays && decision?.reason === 'setting' ? 'decayed' : null);
    const shortage = someAreFull ? 'no-slot' : 'no-coverage';
    if (!decision?.next) return this.#change(null, cause ?? shortage);

    const arrival = this.merger.merge ? 'split' : decision.reason;
    const reason = nowMs === span.fromMs ? 'start' : arrival;
    this.merger.split('own-satellite');
    return this.#change(decision.next, cause ?? reason);
  }

  #change(next: OpenPass | null, reason: HandoffReason): Account {
    const { recorder, transport, satellites } = this.#world;
    const { name, station } = this.#subChord;
    const last = this.serving;
    const [from, to] = [last?.satelliteId ?? null, next?.satelliteId ?? null];
    const account = recorder.handoff({ subChord: name, from, to, reason });

    this.serving = next;
    this.#lastServing = to ?? from;
    station.serving = to;
    transport.charge(account, () => {
      const incoming = to === null ? undefined : satellites.get(to);
      const searcher = (from !== null && satellites.get(from)) || incoming;
      if (this.#asked.length > 0) searcher?.scout([...this.#asked.map(String), searcher.address]);
      if (incoming && next) this.#sharedNodes.join(incoming, this.#policy.endOfTurnMs(next));
    });

    // While the last satellite is still linked, so that they can say farewell through it.
    this.#others.reviewGuestsOf(this.#subChord);
    if (!last) return account;
    const overlaps = next !== null && this.#sharedNodes.hostOf(last.satelliteId)?.isUp;
    if (overlaps) this.#sharedNodes.leaveLater(last, this.#policy.overlapMs, account);
    else transport.charge(account, () => this.#sharedNodes.leave(last.satelliteId));
    return account;
  }

  readonly #choose: Choose = (candidates, nowMs) => {
    const { scenario, satellites } = this.#world;
    const departing = this.#lastServing;
    if (scenario.handoff.policy !== 'finger-table' || departing === null || !candidates.length) {
      return this.#policy.choose(candidates, nowMs);
    }

    const idle = candidates.filter(({ satelliteId }) => this.#others.slots.used(satelliteId) === 0);
    const wanted = idle.length > 0 ? idle : candidates;
    const { pass, asked } = searchFingers(wanted, departing, satellites);
    this.#asked = asked;
    return pass ?? this.#policy.choose(wanted, nowMs);
  };

  #reviewLater(servingIsNew: boolean, someAreFull: boolean): void {
    const { simulator, span } = this.#world;
    const { nowMs } = simulator;
    const review = ++this.#reviews;
    const reviewAgain = (): void => {
      if (review === this.#reviews) this.review();
    };

    const nextMs = Math.min(
      this.#policy.nextDecisionMs(nowMs, this.serving, servingIsNew, this.#sky.nextRiseMs()),
      this.merger.merge?.pass.setMs ?? span.toMs,
    );
    this.#nextReviewMs = nextMs;
    if (nextMs < span.toMs) simulator.at(nextMs, reviewAgain);
    if (someAreFull && this.#policy.isSeeking(nowMs, this.serving)) {
      this.#others.slots.onceFreed(this, reviewAgain);
    }
  }
}
