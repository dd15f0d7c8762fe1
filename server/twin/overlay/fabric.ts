import type { Simulator } from '../../network/simulator.ts';
import type { Transport } from '../../network/transport.ts';
import type { Underlay } from '../../network/underlay.ts';
import type { Identities } from '../identities.ts';
import type { Journal } from '../journal/journal.ts';
import type { Recorder } from '../recorder.ts';
import type { Scenario } from '../scenario.ts';
import type { OverlayMessage } from './calls.ts';

export const LINK_TIMEOUT_MS = 500;

/** What all hosts of a run are plugged into. It holds no knowledge of any ring's state. */
export interface Fabric {
  readonly scenario: Scenario;
  /** How many satellites the constellation is meant to have. */
  readonly rosterSize: number;
  readonly identities: Identities;
  readonly simulator: Simulator;
  readonly underlay: Underlay<OverlayMessage>;
  readonly transport: Transport<OverlayMessage>;
  readonly recorder: Recorder;
  /** Null in a replay, and in a run that will not be recorded. */
  readonly nodeJournal: Journal | null;
  stamp(): number;
}
