import { toThousandths } from '../../common/rounding.ts';
import { SECOND_MS } from '../../common/time.ts';
import { parseGateway } from '../names.ts';
import type { WriteEvent } from '../run-result.ts';
import type { ScriptedOperation } from '../schema/traffic.ts';
import type { World } from '../world.ts';
import type { Operations, Origin } from './operations.ts';

/** The scenario's operations at set times. Lookups are recorded as such, and writes as events. */
export function scheduleScript(world: World, operations: Operations): void {
  const { scenario, simulator, span } = world;
  for (const step of scenario.traffic.operations) {
    const timeMs = Math.min(span.fromMs + Math.round(step.atS * SECOND_MS), span.toMs - 1);
    simulator.at(timeMs, () => carryOut(world, operations, originOf(world, step.from), step));
  }
}

function originOf({ subChords }: World, from: string): Origin {
  const named = subChords.find(({ name }) => name === from);
  if (named) return { subChord: named, gateway: named.gateways[0] };

  const gateway = parseGateway(from);
  const subChord = subChords.find(({ name }) => name === gateway?.subChord);
  if (!gateway || !subChord) throw new Error(`${from} is not in this run`);
  return { subChord, gateway: subChord.gateways[gateway.number - 1] };
}

function carryOut(
  world: World,
  operations: Operations,
  from: Origin,
  step: ScriptedOperation,
): void {
  const { key, do: verb } = step;
  if (verb === 'lookup') {
    operations.lookUp(from, key);
    return;
  }

  const { simulator, recorder } = world;
  const startMs = simulator.nowMs;
  const value = verb === 'attach' || verb === 'move' ? from.gateway : (step.value ?? null);
  const event = recorder.event<WriteEvent>({
    kind: 'write',
    subChord: from.subChord.name,
    origin: from.gateway,
    operation: verb,
    key,
    value,
    outcome: 'waiting',
    reason: null,
    latencyMs: null,
  });

  const onlyIfPresent = verb !== 'insert' && verb !== 'attach';
  operations.write(from.gateway, { key, value, onlyIfPresent }, (word, outcome) => {
    event.outcome = word;
    event.reason = outcome.kind === 'done' ? null : outcome.reason;
    event.latencyMs = toThousandths(simulator.nowMs - startMs);
  });
}
