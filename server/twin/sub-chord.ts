import type { Ring } from '../chord/ring.ts';
import type { GroundStation } from '../network/ground-station.ts';
import type { GatewayHost } from './overlay/gateway-host.ts';
import type { SubChordSettings } from './scenario.ts';

/** A ground network while a run is under way. */
export interface SubChord {
  readonly name: string;
  readonly settings: SubChordSettings;
  readonly ring: Ring;
  readonly station: GroundStation;
  readonly gateways: readonly GatewayHost[];
  /** The names of the sensors that it starts with. */
  readonly sensors: readonly string[];
}
