import { addressedKey } from '../names.ts';
import type { Scenario } from '../scenario.ts';
import { deviceCount, type PresetName } from './presets.ts';

/** No node: only a key, whose value is the address of its gateway. */
export interface Sensor {
  readonly name: string;
  readonly key: string;
  /** Null for one that never reports. */
  readonly preset: PresetName | null;
}

/** For each sub-chord, the sensors that it starts with. Each kind is numbered through them all. */
export function sensorsOf({ subChords, traffic }: Scenario): Sensor[][] {
  const counts = new Map<PresetName | null, number>();

  return subChords.map(({ name: home, sensors, city }) => {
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
