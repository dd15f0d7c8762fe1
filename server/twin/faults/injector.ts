import { Random } from '../../common/random.ts';
import { formatTime, HOUR_MS, SECOND_MS } from '../../common/time.ts';
import type { GroundSegment } from '../handoff/ground-segment.ts';
import { type FaultEvent, type FaultTarget, isTimed } from '../run-result.ts';
import type { FaultSettings } from '../schema/faults.ts';
import type { SubChord } from '../sub-chord.ts';
import type { World } from '../world.ts';
import { GroundFaults } from './ground-faults.ts';
import { SkyFaults } from './sky-faults.ts';
import { Stopwatch } from './stopwatch.ts';
import { drawTarget } from './targets.ts';

/** Makes a scenario's faults happen, and end. */
export class FaultInjector {
  /** By the fault's index, the first time that it had no effect. */
  readonly warnings = new Map<number, string>();
  readonly #world: World;
  readonly #ground: GroundSegment;
  readonly #skyFaults: SkyFaults;
  readonly #groundFaults: GroundFaults;
  readonly #stopwatch: Stopwatch;
  readonly #losses = new Set<FaultTarget>();

  constructor(world: World, ground: GroundSegment) {
    this.#world = world;
    this.#ground = ground;
    this.#skyFaults = new SkyFaults(world, ground);
    this.#groundFaults = new GroundFaults(world, ground);
    this.#stopwatch = new Stopwatch(world);
  }

  start(): void {
    const { scenario, span } = this.#world;
    for (const [index, fault] of scenario.faults.entries()) {
      const random = new Random(scenario.seed, `fault ${index}`);
      const { atS = 0, perHour } = fault;
      const strike = (): void => this.#strike(fault, index, random);
      if (perHour !== undefined) this.#recur(strike, perHour, random);
      else this.#at(span.fromMs + atS * SECOND_MS, strike);
    }
  }

  /** A Poisson process. */
  #recur(strike: () => void, perHour: number, random: Random): void {
    const waitMs = random.exponential(HOUR_MS) / perHour;
    this.#at(this.#world.simulator.nowMs + waitMs, () => {
      strike();
      this.#recur(strike, perHour, random);
    });
  }

  #strike(fault: FaultSettings, index: number, random: Random): void {
    const target = drawTarget(fault, this.#world, this.#ground, random);
    this.#warnIfIdle(index, target);
    if (!target) return;

    this.#happen('fault', target);
    if (fault.forS === undefined) return;
    const endMs = this.#world.simulator.nowMs + Math.max(1, fault.forS * SECOND_MS);
    this.#at(endMs, () => this.#happen('recovery', target));
  }

  #warnIfIdle(index: number, target: FaultTarget | null): void {
    const { simulator, underlay } = this.#world;
    const place = `faults[${index}] at ${formatTime(simulator.nowMs)}`;
    if (this.warnings.has(index)) return;
    if (!target) this.warnings.set(index, `${place} had nothing to hit`);
    if (target?.fault !== 'laser') return;

    const [first, second] = target.satelliteIds;
    const neighbours = underlay.mesh.neighboursOf(first, simulator.nowMs);
    if (neighbours.includes(second)) return;
    const linked = neighbours.join(', ') || 'none';
    this.warnings.set(index, `${place}: ${first} has no link to ${second} then, but to ${linked}`);
  }

  #happen(kind: FaultEvent['kind'], target: FaultTarget): void {
    const { recorder, subChords } = this.#world;
    const subChord = subChords.find(({ name }) => name === target.subChord) ?? null;
    const event = recorder.event<FaultEvent>({ kind, ...target, stabilizeS: null });

    if (subChord) this.#onTheGround(kind === 'fault', target, subChord);
    else this.#inTheSky(kind === 'fault', target);
    if (!isTimed(event)) return;

    const rings = target.fault === 'message-loss' ? [null, ...subChords] : [subChord];
    let unsettled = rings.length;
    for (const ring of rings) {
      this.#stopwatch.start(ring, (seconds) => {
        if (--unsettled === 0) event.stabilizeS = seconds;
      });
    }
  }

  #onTheGround(breaks: boolean, { gateway }: FaultTarget, subChord: SubChord): void {
    const faults = this.#groundFaults;
    if (gateway === null) {
      if (breaks) faults.block(subChord);
      else faults.unblock(subChord);
    } else if (breaks) faults.failGateway(gateway, subChord);
    else faults.recoverGateway(gateway, subChord);
  }

  #inTheSky(breaks: boolean, target: FaultTarget): void {
    const faults = this.#skyFaults;
    const { fault, satelliteIds } = target;
    if (fault === 'message-loss') this.#changeLosses(breaks, target);
    else if (fault === 'laser') {
      if (breaks) faults.failLink(satelliteIds);
      else faults.recoverLink(satelliteIds);
    } else if (breaks) faults.failSatellites(satelliteIds);
    else faults.recoverSatellites(satelliteIds);
  }

  #changeLosses(begins: boolean, target: FaultTarget): void {
    if (begins) this.#losses.add(target);
    else this.#losses.delete(target);

    let survival = 1;
    for (const { lossShare } of this.#losses) survival *= 1 - (lossShare ?? 0);
    this.#world.underlay.lossShare = 1 - survival;
    this.#world.journal.lossChanged(1 - survival);
  }

  /** At a whole millisecond, and only within the run. */
  #at(timeMs: number, action: () => void): void {
    const { simulator, span } = this.#world;
    if (Math.round(timeMs) < span.toMs) simulator.at(Math.round(timeMs), action);
  }
}
