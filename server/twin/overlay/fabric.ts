import type { Simulator } from '../../network/simulator.ts';
import type { Transport } from '../../network/transport.ts';
import type { Underlay } from '../../network/underlay.ts';
import type { Recorder } from '../recorder.ts';
import type { OverlayMessage } from './calls.ts';

/** What all hosts of a run are plugged into. It holds no knowledge of any ring. */
export interface Fabric {
  readonly simulator: Simulator;
  readonly underlay: Underlay;
  readonly transport: Transport<OverlayMessage>;
  readonly recorder: Recorder;
  stamp(): number;
}
