import { addressedKey } from '../names.ts';
import type { Scenario } from '../scenario.ts';
import { loraNodesOf } from '../systems/lora/nodes.ts';
import { deviceCount, type PresetName } from './presets.ts';

/** A key, whose value is the address of its gateway. A LoRa node is its own gateway. */
export interface Sensor {
  readonly name: string;
  readonly key: string;
  /** Null for one that never reports. */
  readonly preset: PresetName | null;
}

/** For each sub-chord, the sensors that it starts with. Each kind is numbered through them all. */
export function sensorsOf(scenario: Scenario): Sensor[][] {
  const { subChords, traffic } = scenario;
  const counts = new Map<PresetName | null, number>();

  return subChords.map((subChord) => {
    const { name: home, sensors, city, lora } = subChord;
    if (lora) {
      const nodes = loraNodesOf(lora, subChord, scenario);
      return nodes.map(({ mac, key }) => ({ name: mac, key, preset: null }));
    }

    const batch = (preset: PresetName | null, count: number): Sensor[] => {
      const earlier = counts.get(preset) ?? 0;
      counts.set(preset, earlier + count);
      return Array.from({ length: count }, (_, index) => {
        const name = `${preset ?? 'sensor'}-${earlier + index + 1}`;
        return { name, key: traffic.addressedKeys ? addressedKey(home, name) : name, preset };
      });
    };
    const devices = city?.presets.map((preset) => batch(preset, deviceCount(preset, city.areaKm2)));
    return [batch(null, sensors), ...(devices ?? [])].flat();
  });
}
