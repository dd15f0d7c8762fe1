import { computed, type ReadonlySignal, signal } from '@preact/signals';
import type { SubChordDescription, WayEvent } from '../../../server/api/stream/protocol.ts';
import type { Ring } from '../../state/run-state.ts';

const BY_NUMBER = new Intl.Collator('en', { numeric: true });

type Ways = ReadonlySignal<ReadonlyMap<string, Pick<WayEvent, 'way'>>>;
type Site = Pick<SubChordDescription, 'name' | 'gateways' | 'system'>;
type Rings = ReadonlySignal<ReadonlyMap<string, Ring>>;

/** Where nodes come and go, only those that are on the ring now can ask. */
function askersOf({ name, gateways, system }: Site, rings: Rings): readonly string[] {
  if (system === 'wired') return gateways;
  const ring = rings.value.get(name);
  const present = gateways.filter((address) => ring?.has(address));
  return present.length > 0 ? present : gateways.slice(0, 1);
}

/** The lookup that is being put together. What is left unchosen is whatever works now. */
export class Draft {
  /** Null leaves it to the first suggestion. */
  readonly typedKey = signal<string | null>(null);

  readonly origin: ReadonlySignal<Site>;
  /** The origin's, by number. */
  readonly gateways: ReadonlySignal<readonly string[]>;
  readonly gateway: ReadonlySignal<string>;
  /** The sub-chord whose keys are suggested. */
  readonly home: ReadonlySignal<Site>;

  readonly #sites: readonly Site[];
  readonly #chosenOrigin = signal<string | null>(null);
  readonly #chosenGateway = signal<string | null>(null);
  readonly #chosenHome = signal<string | null>(null);

  constructor(sites: readonly Site[], ways: Ways, rings: Rings) {
    this.#sites = sites;
    const named = (name: string | null): Site | undefined =>
      sites.find((site) => site.name === name);
    const bestOf = (among: readonly Site[]): Site =>
      among.find(({ name }) => ways.value.get(name)?.way !== 'outage') ?? among[0] ?? sites[0];

    this.origin = computed(() => named(this.#chosenOrigin.value) ?? bestOf(sites));
    this.gateways = computed(() => askersOf(this.origin.value, rings).toSorted(BY_NUMBER.compare));
    this.gateway = computed(() => {
      const gateways = this.gateways.value;
      return gateways.find((address) => address === this.#chosenGateway.value) ?? gateways[0];
    });
    this.home = computed(
      () =>
        named(this.#chosenHome.value) ?? bestOf(sites.filter((site) => site !== this.origin.value)),
    );
  }

  chooseOrigin(name: string): void {
    this.#chosenOrigin.value = name;
    // A lookup that stays at home shows little, so it has to be asked for.
    if (this.#chosenHome.value === name) this.#chosenHome.value = null;
  }

  chooseGateway(address: string): void {
    const site = this.#sites.find(({ gateways }) => gateways.includes(address));
    this.#chosenOrigin.value = site?.name ?? null;
    this.#chosenGateway.value = address;
  }

  chooseHome(name: string): void {
    this.#chosenHome.value = name;
    this.typedKey.value = null;
  }

  /** Keeps the sub-chords as they are, whatever the clock does next. */
  settle(): void {
    const [origin, home] = [this.origin.value, this.home.value];
    this.#chosenOrigin.value = origin.name;
    this.#chosenHome.value = home.name;
  }
}
