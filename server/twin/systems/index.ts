import type { Scenario, SubChordSettings } from '../scenario.ts';
import { classesSystem } from './classes/system.ts';
import { loraSystem } from './lora/system.ts';
import { mobileSystem } from './mobile/system.ts';
import type { GroundSystem, Stage } from './system.ts';
import { startUplink } from './uplink/start.ts';

/** Null for a wired ring of gateways that are always on. */
export function systemOf(settings: SubChordSettings, scenario: Scenario): GroundSystem | null {
  if (settings.hybrid) return classesSystem(settings.hybrid);
  if (settings.lora) return loraSystem(settings.lora, settings, scenario);
  if (settings.mobile) return mobileSystem(settings.mobile, settings, scenario);
  return null;
}

export function startActivities(stage: Stage): void {
  const { subChord } = stage;
  const uplink = startUplink(stage);
  if (uplink) subChord.activities.push(uplink);
  if (subChord.system) subChord.activities.push(subChord.system.start(stage));
}
