import { Random } from '../../common/random.ts';
import { formatTime } from '../../common/time.ts';
import { addressedKey } from '../names.ts';
import type { Address } from '../run-result.ts';
import type { SubChord } from '../sub-chord.ts';
import { isGroundOnly } from '../systems/peers/peer-rings.ts';
import type { World } from '../world.ts';
import type { Operations } from './operations.ts';
import { PRESETS, type Preset } from './presets.ts';
import type { Sensor } from './sensors.ts';

/** Attaches a sub-chord's sensors, dealt out to its gateways in turn, and has devices report. */
export function startSensors(world: World, operations: Operations, subChord: SubChord): void {
  const { simulator, span, scenario } = world;
  const { name, gateways, sensors, settings } = subChord;
  const random = new Random(scenario.seed, `devices of ${name}`);
  const reportTo = settings.city?.reportTo;

  const reportAt = (timeMs: number, sensor: Sensor, preset: Preset, last: Address): void => {
    if (timeMs >= span.toMs) return;
    simulator.at(timeMs, () => {
      const up = world.gatewaysOf(subChord);
      const stays = up.length === 0 || (!preset.moves && world.gateways.has(last));
      const gateway = stays ? last : random.pick(up).address;

      if (gateway !== last && isGroundOnly(scenario)) operations.withdraw(last, sensor.key);

      // Only if present, so that a report cannot bring back a sensor that a script has detached.
      const whereabouts = { key: sensor.key, value: gateway, onlyIfPresent: true };
      operations.write(gateway, { ...whereabouts, isResident: true });
      if (reportTo !== undefined) {
        const key = addressedKey(reportTo, `${sensor.name}.report`);
        operations.write(gateway, { key, value: formatTime(timeMs), onlyIfPresent: false });
      }
      reportAt(timeMs + preset.reportEveryMs, sensor, preset, gateway);
    });
  };

  for (const [index, sensor] of sensors.entries()) {
    const gateway = gateways[index % gateways.length];
    const { key } = sensor;
    operations.write(gateway, { key, value: gateway, onlyIfPresent: false, isResident: true });

    if (sensor.preset === null) continue;
    const preset = PRESETS[sensor.preset];
    reportAt(span.fromMs + 1 + random.below(preset.reportEveryMs), sensor, preset, gateway);
  }
}
