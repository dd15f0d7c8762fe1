import { placeEntries } from '../../../chord/converged.ts';
import { GATHERED_SEPARATOR } from '../../../chord/key-store.ts';
import type { Entry, Key } from '../../../chord/messages.ts';
import type { Address } from '../../../chord/ring.ts';
import { Random } from '../../../common/random.ts';
import { SECOND_MS } from '../../../common/time.ts';
import { slotOf } from '../../names.ts';
import { keyNamed } from '../../overlay/directory.ts';
import type { GatewayHost } from '../../overlay/gateway-host.ts';
import type { Figures } from '../../run-result.ts';
import type { GatewayChange, Stage } from '../system.ts';
import { objectName, referenceKey } from './references.ts';
import { type ClassesSettings, type NodeClass, objectRangeOf } from './schema.ts';

/** A reference outlasts its period by this factor, so that the next has time to arrive. */
const GRACE = 1.1;

/** One life of a node, with what it shares. */
interface Provider {
  readonly gateway: GatewayHost;
  readonly nodeClass: NodeClass;
  readonly objects: readonly Key[];
  readonly random: Random;
}

/** Nodes announce their objects, and ask who provides others. The answers are marked from outside. */
export class Sharing {
  readonly #stage: Stage;
  readonly #settings: ClassesSettings;
  readonly #classes: readonly NodeClass[];
  readonly #periodMs: number;
  readonly #online = new Map<Address, Provider>();
  /** By object's name, those that provide it now. */
  readonly #providers = new Map<string, Set<Address>>();
  readonly #tally = { queries: 0, fullyAnswered: 0, success: 0 };

  /** @param classes One for each gateway. */
  constructor(stage: Stage, settings: ClassesSettings, classes: readonly NodeClass[]) {
    this.#stage = stage;
    this.#settings = settings;
    this.#classes = classes;
    this.#periodMs = settings.republishS * SECOND_MS;
  }

  /** The first nodes were there before the run, each at its own point of the period. */
  start(): void {
    const { world, subChord } = this.#stage;
    const entries = world.gatewaysOf(subChord).flatMap((gateway) => {
      const provider = this.#bringOnline(gateway);
      const dueInMs = provider.random.fraction() * this.#periodMs;
      this.#later(provider, dueInMs, () => this.#announce(provider));
      return this.#referencesOf(provider, dueInMs + (GRACE - 1) * this.#periodMs);
    });
    placeEntries(world.membersOf(subChord), entries);
  }

  gatewayChanged(address: Address, change: GatewayChange): void {
    const gateway = this.#stage.world.gateways.get(address);
    if (change === 'booted' && gateway) {
      const provider = this.#bringOnline(gateway);
      // By then it has asked to join.
      this.#later(provider, 0, () => this.#announce(provider));
      return;
    }

    for (const { name } of this.#online.get(address)?.objects ?? []) {
      this.#providers.get(name)?.delete(address);
    }
    this.#online.delete(address);
  }

  figures(): Figures {
    const { world, subChord } = this.#stage;
    const { queries, fullyAnswered, success } = this.#tally;
    return {
      movedKeys: world.recorder.keysMoved.get(subChord.name) ?? 0,
      queries,
      fullyAnsweredShare: queries > 0 ? fullyAnswered / queries : null,
      providersFoundShare: queries > 0 ? success / queries : null,
    };
  }

  #bringOnline(gateway: GatewayHost): Provider {
    const { address } = gateway;
    const nodeClass = this.#classes[slotOf(address)];
    const random = new Random(this.#stage.world.scenario.seed, `objects of ${address}`);
    const provider = { gateway, nodeClass, random, objects: this.#drawObjects(nodeClass, random) };

    this.#online.set(address, provider);
    for (const { name } of provider.objects) {
      this.#providers.set(name, (this.#providers.get(name) ?? new Set()).add(address));
    }
    this.#queryLater(provider);
    return provider;
  }

  #drawObjects(nodeClass: NodeClass, random: Random): Key[] {
    const { fewest, most } = objectRangeOf(nodeClass);
    const count = fewest + random.below(most - fewest + 1);
    const names = new Set<string>();
    while (names.size < count) names.add(this.#drawName(random));
    return [...names].map(keyNamed);
  }

  #drawName(random: Random): string {
    return objectName(this.#stage.subChord.name, 1 + random.below(this.#settings.distinctObjects));
  }

  #referencesOf({ gateway: { address }, objects }: Provider, lastsMs: number): Entry[] {
    const { world } = this.#stage;
    const untilMs = world.simulator.nowMs + lastsMs;
    return objects.map((object) => {
      return {
        key: referenceKey(object, address),
        value: address,
        version: world.stamp(),
        untilMs,
      };
    });
  }

  #announce(provider: Provider): void {
    for (const entry of this.#referencesOf(provider, GRACE * this.#periodMs)) {
      provider.gateway.performHere(
        { kind: 'write', onlyIfPresent: false, ...entry },
        null,
        () => {},
      );
    }
    this.#later(provider, this.#periodMs, () => this.#announce(provider));
  }

  #queryLater(provider: Provider): void {
    const { queryEveryS } = provider.nodeClass;
    if (queryEveryS === undefined) return;

    this.#later(provider, provider.random.exponential(queryEveryS * SECOND_MS), () => {
      this.#query(provider);
      this.#queryLater(provider);
    });
  }

  /** It is marked against those that provided the object both when it was asked and answered. */
  #query({ gateway, random }: Provider): void {
    const key = keyNamed(this.#drawName(random));
    const providers = [...(this.#providers.get(key.name) ?? [])];

    gateway.performHere({ kind: 'read', key }, null, (outcome) => {
      const due = providers.filter((address) => this.#online.has(address));
      if (due.length === 0 || !this.#online.has(gateway.address)) return;

      const listed = `${outcome.kind === 'done' ? outcome.value : ''}${GATHERED_SEPARATOR}`;
      const found = due.filter((address) => listed.includes(address + GATHERED_SEPARATOR));
      this.#tally.queries++;
      this.#tally.success += found.length / due.length;
      if (found.length === due.length) this.#tally.fullyAnswered++;
    });
  }

  #later(provider: Provider, delayMs: number, action: () => void): void {
    this.#stage.world.afterInRun(delayMs, () => {
      if (this.#online.get(provider.gateway.address) === provider) action();
    });
  }
}
