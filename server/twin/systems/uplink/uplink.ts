import { type Address, firstIndexFrom, inIdOrder, type Peer } from '../../../chord/ring.ts';
import { toThousandths } from '../../../common/rounding.ts';
import type { Account } from '../../../network/transport.ts';
import { parseGateway } from '../../names.ts';
import type { GatewayHost } from '../../overlay/gateway-host.ts';
import type { Figures } from '../../run-result.ts';
import { meanOf } from '../../summary/sums.ts';
import { patienceOf } from '../lora/patience.ts';
import type { Signal } from '../signal.ts';
import type { Activity, GatewayChange, Stage } from '../system.ts';
import { moveOf } from './ballot.ts';
import { uplinkRuleOf, winnerOf } from './choice.ts';
import type { Ballot } from './signal.ts';

/** A ballot can die with the gateway that holds it, so another is called, ever more rarely. */
const CALL_AGAIN_MS = { first: 5000, longest: 60_000 };

/** From when the gateway with the radio goes until another has it. */
interface Vacancy {
  readonly term: number;
  readonly former: Address;
  readonly sinceMs: number;
  readonly isOrderly: boolean;
  readonly account: Account;
  isNoticed: boolean;
}

/** Keeps a site's only radio with a gateway that is up. */
export class Uplink implements Activity {
  readonly #stage: Stage;
  readonly #latenciesMs: number[] = [];
  #holder: GatewayHost | undefined;
  #vacancy: Vacancy | null = null;
  #terms = 0;

  constructor(stage: Stage) {
    const { subChord } = stage;
    this.#stage = stage;
    const seated = this.#members();
    const rule = uplinkRuleOf(subChord.settings);
    this.#giveRadioTo(seated.length > 0 ? winnerOf(rule, seated).address : subChord.gateways[0]);
  }

  gatewayChanged(address: Address, change: GatewayChange): void {
    const vacancy = this.#vacancy;
    if (change === 'booted') {
      if (vacancy && this.#carriesOn(vacancy, address)) this.#giveRadioTo(address);
    } else if (!vacancy && address === this.#stage.subChord.station.uplink) {
      this.#fallVacant(address, change === 'retired');
    }
  }

  takeSignal(receiver: GatewayHost, from: Address, signal: Signal): void {
    if (signal.kind !== 'ballot' && signal.kind !== 'mandate') return;
    const vacancy = this.#vacancy;
    if (signal.term !== vacancy?.term) return;

    if (receiver.node.members.has(this.#stage.subChord.name)) {
      if (signal.kind === 'mandate') this.#elect(vacancy, receiver.address);
      else this.#vote(receiver, signal);
    } else if (signal.kind === 'ballot' && !signal.absent.includes(from)) {
      receiver.signal(from, without(signal, receiver.address));
    }
  }

  signalLost(sender: GatewayHost, to: Address, signal: Signal): void {
    if (signal.kind === 'ballot') this.takeSignal(sender, to, without(signal, to));
    if (signal.kind === 'mandate') this.takeSignal(sender, to, emptyBallot(signal.term, to));
  }

  figures(): Figures {
    const meanMs = meanOf(this.#latenciesMs);
    return { elections: this.#latenciesMs.length, meanElectionMs: meanMs && toThousandths(meanMs) };
  }

  /** It restarts before it is missed, or is the same device under a new id. */
  #carriesOn({ former, sinceMs, isOrderly, isNoticed }: Vacancy, booted: Address): boolean {
    const { world, subChord } = this.#stage;
    if (booted === former) return !isNoticed;

    // Under node classes a slot's next life is another device.
    const isRenewal = isOrderly && sinceMs === world.simulator.nowMs && !subChord.settings.hybrid;
    return isRenewal && parseGateway(booted)?.number === parseGateway(former)?.number;
  }

  #fallVacant(former: Address, isOrderly: boolean): void {
    const { world, ground, subChord } = this.#stage;
    const vacancy = {
      term: ++this.#terms,
      former,
      sinceMs: world.simulator.nowMs,
      isOrderly,
      account: { messages: 0 },
      isNoticed: false,
    };
    this.#vacancy = vacancy;

    if (isOrderly) world.simulator.after(0, () => this.#handOver(vacancy));
    world.onceNoticed(() => {
      if (this.#vacancy !== vacancy || world.simulator.nowMs >= world.span.toMs) return;
      vacancy.isNoticed = true;
      ground.setHearsNothing(subChord, 'uplink-failure', true);
      this.#call(vacancy, CALL_AGAIN_MS.first);
    });
  }

  /** One that retires does not wait to be missed. */
  #handOver(vacancy: Vacancy): void {
    if (this.#vacancy !== vacancy) return;
    const { world, subChord } = this.#stage;
    const { term, former, account } = vacancy;
    const heir = this.#firstAfter(former);
    if (!heir) return;

    const needsBallot = uplinkRuleOf(subChord.settings) === 'steady-state' || !heir.stores;
    const signal: Signal = needsBallot ? emptyBallot(term, former) : { kind: 'mandate', term };
    world.transport.charge(account, () => this.#holder?.signal(heir.address, signal));
  }

  #call(vacancy: Vacancy, waitMs: number): void {
    const { world, subChord } = this.#stage;
    const { term, former, account } = vacancy;
    if (this.#vacancy !== vacancy || world.simulator.nowMs >= world.span.toMs) return;

    const first = this.#firstAfter(former);
    const caller = first && world.gateways.get(first.address);
    if (caller) {
      const ballot = emptyBallot(term, former);
      world.transport.charge(account, () => this.#vote(caller, ballot));
    }

    const nextWaitMs = caller ? Math.min(2 * waitMs, CALL_AGAIN_MS.longest) : waitMs;
    const patience = patienceOf(world.scenario, subChord.name);
    world.simulator.after(waitMs * patience, () => this.#call(vacancy, nextWaitMs));
  }

  #vote(gateway: GatewayHost, ballot: Ballot): void {
    const { to, signal } = moveOf(gateway, this.#stage.subChord, ballot);
    if (to === gateway.address) this.takeSignal(gateway, to, signal);
    else gateway.signal(to, signal);
  }

  #elect({ former, sinceMs, account, isNoticed }: Vacancy, gateway: Address): void {
    const { world, ground, subChord } = this.#stage;
    if (world.simulator.nowMs >= world.span.toMs) return;
    const latencyMs = toThousandths(world.simulator.nowMs - sinceMs);
    this.#latenciesMs.push(latencyMs);
    this.#giveRadioTo(gateway);

    world.recorder.event({
      kind: 'election',
      subChord: subChord.name,
      gateway,
      formerGateway: former,
      latencyMs,
      messages: account.messages,
    });
    if (!isNoticed) return;
    // Handoffs fall on whole milliseconds, and a further vacancy is noticed later than that.
    world.simulator.at(Math.ceil(world.simulator.nowMs), () => {
      ground.setHearsNothing(subChord, 'uplink-failure', false);
    });
  }

  #giveRadioTo(address: Address): void {
    const { world, subChord } = this.#stage;
    subChord.station.uplink = address;
    this.#holder = world.gateways.get(address);
    this.#vacancy = null;
  }

  /** The gateway that has taken this one's place on the ring. */
  #firstAfter(address: Address): Peer | undefined {
    const peers = inIdOrder(this.#members());
    return peers[firstIndexFrom(peers, this.#stage.world.identities.idOf(address) + 1n)];
  }

  #members(): Peer[] {
    const { world, subChord } = this.#stage;
    const gateways = world.gatewaysOf(subChord);
    return gateways.flatMap(({ node }) => node.members.get(subChord.name)?.self ?? []);
  }
}

function emptyBallot(term: number, absent: Address): Ballot {
  return { kind: 'ballot', term, candidates: [], absent: [absent] };
}

function without(ballot: Ballot, address: Address): Ballot {
  const candidates = ballot.candidates.filter((each) => each !== address);
  return { ...ballot, candidates, absent: [...ballot.absent, address] };
}
