import type { Address, Ring } from '../chord/ring.ts';
import type { GroundStation } from '../network/ground-station.ts';
import type { Leg } from './overlay/calls.ts';
import type { SubChordSettings } from './scenario.ts';
import type { Activity, GroundSystem } from './systems/system.ts';
import type { Sensor } from './traffic/sensors.ts';

/** A ground network while a run is under way. */
export interface SubChord {
  readonly name: string;
  readonly settings: SubChordSettings;
  /** Its roster has its lasting gateways, and those that other sub-chords share with it. */
  readonly ring: Ring;
  readonly station: GroundStation;
  /** Its own, whether they are up or not: the present life of each. */
  readonly gateways: Address[];
  readonly system: GroundSystem | null;
  readonly activities: Activity[];
  readonly sensors: readonly Sensor[];
  /** Sub-chords that are merged with it now, and so have their gateways on its ring. */
  readonly guests: Set<SubChord>;
  wayUp: readonly Leg[] | null;
}
