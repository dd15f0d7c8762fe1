import type { Address } from '../../../chord/ring.ts';
import { Random } from '../../../common/random.ts';
import { toThousandths } from '../../../common/rounding.ts';
import { SECOND_MS } from '../../../common/time.ts';
import type { Identity } from '../../identities.ts';
import { gatewayAddress } from '../../names.ts';
import type { GatewayHost } from '../../overlay/gateway-host.ts';
import type { Figures } from '../../run-result.ts';
import { renewGateway, retireGateway } from '../lives.ts';
import type { Stage } from '../system.ts';
import type { ClassesSettings, NodeClass } from './schema.ts';

/** From one node's going until another of its class comes, so that their number stays the same. */
const VACANCY_MS = SECOND_MS;
/** A newcomer's contact can go before it has helped. */
const JOIN_AGAIN_MS = 5 * SECOND_MS;
const CONTACT_TRIES = 20;

export function identityOf(nodeClass: NodeClass, { plainChord }: ClassesSettings): Identity {
  return { label: nodeClass.name, temporary: !nodeClass.static && !plainChord };
}

/** One gateway's succession of lives. Its draws are the same under Hybrid and plain Chord. */
interface Post {
  readonly slot: number;
  readonly firstAddress: Address;
  readonly nodeClass: NodeClass;
  readonly random: Random;
}

/** Nodes come, stay for an exponential time, and leave or fail. */
export class Churn {
  readonly #stage: Stage;
  readonly #settings: ClassesSettings;
  readonly #posts: readonly Post[];
  readonly #contacts: Random;
  readonly #counts = { joins: 0, leaves: 0, failures: 0 };
  #staticDepartures = 0;

  /** @param classes One for each gateway. */
  constructor(stage: Stage, settings: ClassesSettings, classes: readonly NodeClass[]) {
    const { seed } = stage.world.scenario;
    const { name } = stage.subChord;
    this.#stage = stage;
    this.#settings = settings;
    this.#contacts = new Random(seed, `contacts in ${name}`);
    this.#posts = classes.map((nodeClass, slot) => {
      const firstAddress = gatewayAddress(name, slot + 1);
      return {
        slot,
        firstAddress,
        nodeClass,
        random: new Random(seed, `lives of ${firstAddress}`),
      };
    });
  }

  start(): void {
    for (const post of this.#posts) this.#stay(post);
  }

  /** α is the static nodes' mean online time over that of all, as they turned out. */
  figures(): Figures {
    const statics = this.#posts.filter(({ nodeClass }) => nodeClass.static).length;
    const departuresEach = (this.#counts.leaves + this.#counts.failures) / this.#posts.length;
    const alpha = departuresEach / (this.#staticDepartures / statics);
    return { ...this.#counts, alpha: Number.isFinite(alpha) ? toThousandths(alpha) : null };
  }

  #stay(post: Post): void {
    const { meanOnlineS, failureShare } = post.nodeClass;
    if (meanOnlineS === undefined) return;

    const onlineMs = Math.ceil(post.random.exponential(meanOnlineS * SECOND_MS));
    const fails = post.random.fraction() < failureShare;
    this.#stage.world.afterInRun(onlineMs, () => this.#depart(post, fails));
  }

  #depart(post: Post, fails: boolean): void {
    const { world, ground, subChord } = this.#stage;
    const address = subChord.gateways[post.slot];
    if (fails) this.#fail(address);
    else retireGateway(this.#stage, address);

    this.#counts[fails ? 'failures' : 'leaves']++;
    if (post.nodeClass.static) this.#staticDepartures++;
    ground.dormantGateways.add(post.firstAddress);
    world.afterInRun(VACANCY_MS, () => this.#arrive(post));
  }

  /** Only its neighbours on the ring miss it. The others find out by their time-outs and alerts. */
  #fail(address: Address): void {
    const { world, subChord } = this.#stage;
    world.crashGateway(address);
    world.onceNoticed(() => {
      for (const member of world.membersOf(subChord)) {
        const { predecessor, successor } = member.tables;
        if (predecessor?.address === address || successor?.address === address) {
          member.linkLost(address);
        }
      }
    });
  }

  #arrive(post: Post): void {
    const { world, ground } = this.#stage;
    if (ground.brokenGateways.has(post.firstAddress)) {
      world.afterInRun(VACANCY_MS, () => this.#arrive(post));
      return;
    }

    ground.dormantGateways.delete(post.firstAddress);
    const identity = identityOf(post.nodeClass, this.#settings);
    const gateway = renewGateway(this.#stage, post.slot, identity);
    const { ring } = this.#stage.subChord;
    gateway.node.join(ring, this.#contactFor(gateway), { stores: !identity.temporary });
    // There is nobody to hand it any keys.
    const storesAlone = ring.storers === 1 && world.scenario.chord.hybrid;
    if (storesAlone) gateway.node.members.get(ring.name)?.store.becomeReady();
    this.#seeItJoins(gateway);
    this.#counts.joins++;
    this.#stay(post);
  }

  #seeItJoins(gateway: GatewayHost): void {
    gateway.after(JOIN_AGAIN_MS, () => {
      const member = gateway.node.members.get(this.#stage.subChord.name);
      const contact = member && !member.tables.successor && this.#contactFor(gateway);
      if (!contact) return;
      member.join(contact);
      this.#seeItJoins(gateway);
    });
  }

  #contactFor(newcomer: GatewayHost): Address | null {
    const { world, subChord } = this.#stage;
    for (let tries = 0; tries < CONTACT_TRIES; tries++) {
      const address = this.#contacts.pick(subChord.gateways);
      const member = world.gateways.get(address)?.node.members.get(subChord.name);
      if (member?.tables.successor && address !== newcomer.address) return address;
    }
    return world.contactOn(subChord, newcomer.address);
  }
}
