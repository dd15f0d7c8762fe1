import type { LoraSignal } from './lora/signal.ts';
import type { MobileSignal } from './mobile/signal.ts';
import type { UplinkSignal } from './uplink/signal.ts';

/** What the gateways of one sub-chord say to one another outside Chord. */
export type Signal = LoraSignal | MobileSignal | UplinkSignal;
