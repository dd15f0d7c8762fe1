import { CrashAlerts } from './crash-alerts.ts';
import { Errands } from './errands.ts';
import type { Finger } from './finger-table.ts';
import { FingerUpkeep } from './finger-upkeep.ts';
import { between, inArc } from './identifiers.ts';
import type { LeaveBody, Membership, UpkeepBody } from './messages.ts';
import type { Seat } from './port.ts';
import { skipToRandomFollower } from './random-probe.ts';
import { type Address, type Peer, samePeer, samePeers } from './ring.ts';
import { RosterWatch } from './roster-watch.ts';
import { SilentPeers } from './silent-peers.ts';
import type { Tables } from './tables.ts';
import { throttled } from './throttle.ts';
import { Watchers } from './watchers.ts';

export interface StabilizerListener {
  /** The same array until there is news for the watchers. */
  memberships(): readonly Membership[];
  settled(): void;
  rechecked(): void;
}

/** What a successor list was last made from. Most messages change none of it. */
interface Refresh {
  readonly nearest: Finger;
  readonly theirs: readonly Peer[];
  readonly silence: number;
  readonly own: readonly Peer[];
}

/**
 * Keeps one node's tables for one ring right. Each message or time-out changes what the node
 * believes; `settle` then draws the consequences and tells whoever needs to know.
 */
export class Stabilizer {
  readonly watchers: Watchers;
  readonly silent: SilentPeers;
  readonly errands: Errands;
  readonly alerts: CrashAlerts;
  /** One round of classic stabilization. */
  readonly recheck: () => void;
  readonly #upkeep: FingerUpkeep;
  readonly #rosterWatch: RosterWatch;
  readonly #seat: Seat;
  readonly #tables: Tables;
  readonly #listener: StabilizerListener;

  /** What the successor was last told, and the profile of it that the telling answered. */
  #notified: { storers: readonly Peer[]; successor: Peer; stamp: number } | null = null;
  #refreshed: Refresh | null = null;

  constructor(seat: Seat, tables: Tables, listener: StabilizerListener) {
    this.#seat = seat;
    this.#tables = tables;
    this.#listener = listener;
    this.silent = new SilentPeers(seat, {
      isMissed: (peer) => this.#upkeep.misses(peer),
      isOwedNews: (peer) => this.watchers.has(peer),
      retry: (peer) => this.#retry(peer),
      giveUp: (peer) => this.watchers.remove(peer, Number.POSITIVE_INFINITY),
    });
    this.watchers = new Watchers(seat, this.silent);
    this.#upkeep = new FingerUpkeep(seat, tables, this.silent, (peer) => this.lose(peer));
    this.errands = new Errands(seat, tables, {
      suspected: (peer) => this.#lookInto(peer),
      alerted: () => this.recheck(),
    });
    this.alerts = new CrashAlerts(seat, tables, this.errands);
    this.recheck = throttled(seat, () => this.#probeAll());
    this.#rosterWatch = new RosterWatch(seat, tables, () => this.errands.reportSuspect(seat.self));
  }

  /** The tables were filled in from outside: take them as said and heard. */
  assumeSettled(): void {
    const { predecessor, successors, successor } = this.#tables;
    this.watchers.profile = { predecessor, successors, memberships: this.#listener.memberships() };
    this.#notified = successor && { storers: this.#tables.storersFromHere(), successor, stamp: 0 };
    this.#rosterWatch.update();
  }

  receive(from: Peer, stamp: number, body: UpkeepBody): void {
    switch (body.kind) {
      case 'ping':
        return;
      case 'watch':
        this.watchers.add(from, stamp);
        this.watchers.tell(from);
        return;
      case 'unwatch':
        this.watchers.remove(from, stamp);
        return;
      case 'errand':
        this.errands.route(body);
        return;
      case 'found':
        this.#upkeep.consider(body.peers.find((peer) => this.#isUsable(peer)) ?? null);
        return;
      case 'profile':
        if (this.#upkeep.takeProfile(from, stamp, body.profile)) break;
        this.#seat.observer?.update();
        return;
      case 'recheck':
        this.recheck();
        this.watchers.tell(from);
        this.#upkeep.consider(from);
        break;
      case 'notify':
        this.#takeNotice(from, body.storers);
        break;
      case 'leave':
        this.#takeLeave(from, stamp, body);
        break;
    }
    this.settle();
  }

  /** To be called for every message, which is proof of life whatever it says. */
  heardFrom(peer: Peer): void {
    if (!this.silent.heardFrom(peer)) return;
    // It does not know that it was given up on.
    this.#seat.send(peer.address, { kind: 'recheck' });
    this.#upkeep.consider(peer);
    this.settle();
  }

  meet(peer: Peer): void {
    this.heardFrom(peer);
    this.#upkeep.consider(peer);
  }

  knownPeer(address: Address): Peer | undefined {
    return (
      this.#tables.find(address) ??
      this.#upkeep.awaited(address) ??
      this.watchers.peers().find((peer) => peer.address === address)
    );
  }

  /** The peer has gone without a farewell. */
  lose(peer: Peer): void {
    const isNews = !this.silent.has(peer);
    const wasSuccessor = samePeer(this.#tables.successor, peer);
    const finger = this.#tables.fingers.get(peer.address);
    const leavesAGap = finger !== undefined || this.#upkeep.awaited(peer.address) !== undefined;
    this.alerts.successorLost ||= wasSuccessor;

    const probesAtRandom = wasSuccessor && this.#seat.ring.probing === 'random';
    if (probesAtRandom) skipToRandomFollower(this.#seat, this.#tables);
    this.#forget(peer, probesAtRandom ? [] : (finger?.profile.successors ?? []));
    this.settle();

    // Going back from the next finger, predecessor by predecessor, would take O(N) steps.
    if (leavesAGap && !wasSuccessor) this.errands.findFinger(this.#tables.fingers.levelOf(peer));
    if (isNews && !wasSuccessor) this.errands.reportSuspect(peer);
  }

  settle(): void {
    const tables = this.#tables;
    const wasAlone = this.watchers.profile.successors.length === 0;
    this.#refreshSuccessors();
    this.#upkeep.reconsider();
    if (wasAlone) this.errands.findFingers();

    this.#notifySuccessor();
    this.publish();
    this.alerts.update();
    this.#rosterWatch.update();
    this.silent.update();
    if (!tables.successor && !tables.predecessor) tables.storersBehind = [];
    this.#listener.settled();
  }

  publish(): void {
    const { predecessor, successors } = this.#tables;
    this.watchers.publish({ predecessor, successors, memberships: this.#listener.memberships() });
  }

  #probeAll(): void {
    const { predecessor } = this.#tables;
    this.#upkeep.rewatch();
    if (predecessor) this.#seat.send(predecessor.address, { kind: 'ping' });
    this.#notified = null;
    this.#listener.rechecked();
  }

  #isUsable(peer: Peer): boolean {
    return !samePeer(peer, this.#seat.self) && !this.silent.has(peer);
  }

  /** A successor's list is taken together with the successor (Zave's correction). */
  #refreshSuccessors(): void {
    const { successor, fingers } = this.#tables;
    const nearest = fingers.distinct[0];
    // After a loss the next on the list stands in, although it has yet to answer.
    if (!nearest || (successor && !inArc(nearest.peer.id, this.#seat.self.id, successor.id)))
      return;

    const theirs = nearest.profile.successors;
    const silence = this.silent.version;
    const last = this.#refreshed;
    const isSame = last?.theirs === theirs && last.own === this.#tables.successors;
    if (isSame && last.nearest === nearest && last.silence === silence) return;

    this.#tables.setSuccessors([nearest.peer, ...theirs.filter((peer) => !this.silent.has(peer))]);
    this.#refreshed = { nearest, theirs, silence, own: this.#tables.successors };
  }

  #notifySuccessor(): void {
    const { successor, fingers } = this.#tables;
    const finger = fingers.distinct[0];
    if (!successor || !samePeer(finger?.peer, successor)) return;

    const theirs = finger.profile.predecessor;
    if (theirs && this.#upkeep.awaited(theirs.address)) {
      if (between(theirs.id, this.#seat.self.id, successor.id)) return;
    }

    const storers = this.#tables.storersFromHere();
    const last = this.#notified;
    const told = last && samePeer(last.successor, successor) && samePeers(last.storers, storers);
    if (told && (samePeer(theirs, this.#seat.self) || last.stamp === finger.stamp)) return;
    this.#notified = { storers, successor, stamp: finger.stamp };
    this.#seat.send(successor.address, { kind: 'notify', storers });
  }

  #takeNotice(from: Peer, storers: readonly Peer[]): void {
    const tables = this.#tables;
    const { predecessor } = tables;
    if (predecessor && between(predecessor.id, from.id, this.#seat.self.id)) {
      // The sender has passed over the predecessor, which may therefore be dead.
      this.#seat.send(predecessor.address, { kind: 'ping' });
      return;
    }
    if (!samePeer(predecessor, from)) tables.predecessor = from;
    tables.setStorersBehind(storers);
  }

  #takeLeave(from: Peer, stamp: number, { profile, storersBehind }: LeaveBody): void {
    const wasPredecessor = samePeer(this.#tables.predecessor, from);
    this.watchers.remove(from, stamp);
    this.#forget(from, profile.successors);

    if (wasPredecessor && profile.predecessor && this.#isUsable(profile.predecessor)) {
      this.#tables.predecessor = profile.predecessor;
      this.#tables.setStorersBehind(storersBehind);
    }
  }

  #forget(peer: Peer, itsSuccessors: readonly Peer[]): void {
    const wasFinger = this.#tables.fingers.get(peer.address) !== undefined;
    this.silent.add(peer);
    this.#upkeep.release(peer);
    this.#tables.remove(peer);
    if (wasFinger)
      this.#upkeep.consider(itsSuccessors.find((next) => this.#isUsable(next)) ?? null);
  }

  #retry(peer: Peer): void {
    this.#seat.send(peer.address, { kind: 'recheck' });
    // If it stands between this node and the successor, the successor should try it too.
    if (samePeer(this.#tables.fingers.distinct[0]?.profile.predecessor, peer)) {
      this.#notified = null;
      this.#notifySuccessor();
    }
  }

  #lookInto(peer: Peer): void {
    if (samePeer(peer, this.#seat.self)) return;
    if (samePeer(peer, this.#tables.successor)) this.#seat.send(peer.address, { kind: 'watch' });
    else this.#upkeep.consider(peer);
  }
}
