import type { Address, Ring, RingName } from '../../chord/ring.ts';
import type { Place } from '../../network/underlay.ts';
import { Orbit } from '../../orbit/orbit.ts';
import { layOutSubChords, partnersOf, ringOf } from '../layout.ts';
import { MAIN_CHORD } from '../overlay/calls.ts';
import { spanOf } from '../scenario.ts';
import type { SubChord } from '../sub-chord.ts';
import type { Past } from './past.ts';
import { PastNetwork } from './past-network.ts';

/** What the replays of one run share, because it is costly to set up. One may use it at a time. */
export class Setting {
  readonly past: Past;
  readonly network: PastNetwork;
  readonly subChords: readonly SubChord[];
  readonly places = new Map<Address, Place>();
  readonly #mainChord: Ring;

  constructor(past: Past) {
    const { scenario, elementSets } = past.input;
    this.past = past;
    this.network = new PastNetwork(past);

    // The journal has the sensors, and whatever periodic stabilization did.
    const bare = {
      ...scenario,
      chord: { ...scenario.chord, stabilizeEveryS: undefined },
      subChords: scenario.subChords.map((each) => ({ ...each, sensors: 0, city: undefined })),
    };
    this.subChords = layOutSubChords(bare);

    for (const { id } of elementSets) this.places.set(String(id), id);
    for (const { gateways, station } of this.subChords) {
      for (const address of gateways) this.places.set(address, station);
    }

    // Those that decayed before the run were never on the roster, but one that fails at once was.
    const span = spanOf(scenario);
    this.network.moveTo(span.fromMs);
    const roster = elementSets.filter(
      (set) =>
        this.network.mesh.isUp(set.id) || new Orbit(set).flightIn(span)?.fromMs === span.fromMs,
    );
    this.#mainChord = ringOf(
      bare,
      MAIN_CHORD,
      roster.map(({ id }) => String(id)),
    );
  }

  ringNamed(name: RingName): Ring {
    return name === MAIN_CHORD ? this.#mainChord : this.subChordNamed(name).ring;
  }

  subChordNamed(name: string): SubChord {
    return this.subChords[this.past.codebook.ringNumber(name)];
  }

  partnersOf(subChord: SubChord): SubChord[] {
    return partnersOf(subChord, this.subChords);
  }
}
