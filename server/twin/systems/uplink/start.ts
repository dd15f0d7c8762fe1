import type { Activity, Stage } from '../system.ts';
import { uplinkRuleOf } from './choice.ts';
import { Uplink } from './uplink.ts';

/** Null where all gateways share the site's radio. */
export function startUplink(stage: Stage): Activity | null {
  return uplinkRuleOf(stage.subChord.settings) === 'shared' ? null : new Uplink(stage);
}
