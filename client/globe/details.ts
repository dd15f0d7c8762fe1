// What the globe draws beyond the stream, asked for only while a layer or the selection needs it.
import { computed, effect, type ReadonlySignal, untracked } from '@preact/signals';
import type { LasersView } from '../../server/api/routes/moments/lasers.ts';
import type { PassRow } from '../../server/api/routes/passes.ts';
import type { CoverageMapView } from '../../server/api/routes/sky/coverage.ts';
import type { OrbitsView, PathView } from '../../server/api/routes/sky/paths.ts';
import type { HandoffEvent } from '../../server/api/stream/protocol.ts';
import { DAY_MS, formatTime, MINUTE_MS } from '../../server/common/time.ts';
import { apiUrl } from '../state/api.ts';
import { Remote } from '../state/remote.ts';
import { showsAllLasers } from '../state/ring-links.ts';
import type { Layer } from '../state/view.ts';
import type { Workspace } from '../state/workspace.ts';
import { type ScaledCoverage, scaleCoverage } from './coverage-scale.ts';

/** An orbit's plane drifts by less than a pixel in this time. */
const ORBIT_STEP_MS = 30 * MINUTE_MS;

interface Question {
  readonly path: string;
  /** When these change, the last answer is about something else. */
  readonly about?: Parameters<typeof apiUrl>[1];
  /** When only this does, the last answer stays until the next has come. */
  readonly atMs?: number;
}

export interface Detail {
  /** Such as "the orbits". */
  readonly what: string;
  readonly remote: Remote<unknown>;
}

export class Details {
  readonly planes = new Remote<OrbitsView>();
  readonly orbit = new Remote<OrbitsView>();
  readonly track = new Remote<PathView>();
  readonly handoff = new Remote<{ handoffs: HandoffEvent[] }>();
  readonly lasers = new Remote<LasersView>();
  readonly coverageMap = new Remote<CoverageMapView>();
  readonly coverage: ReadonlySignal<ScaledCoverage | null>;
  /** The selected pass. */
  readonly pass = computed(() => this.#pass.answer.value?.passes.at(0));
  readonly isPassUnderWay = computed(() => {
    const pass = this.pass.value;
    if (!pass) return false;
    const timeMs = this.#workspace.player.timeMs.value;
    return timeMs >= Date.parse(pass.rise) && timeMs <= Date.parse(pass.set);
  });
  readonly all: Detail[] = [];

  readonly #workspace: Workspace;
  readonly #pass = new Remote<{ passes: PassRow[] }>();
  readonly #orbitMs: ReadonlySignal<number>;
  readonly #stops: (() => void)[] = [];

  constructor(workspace: Workspace) {
    const { player } = workspace;
    this.#workspace = workspace;
    this.#orbitMs = computed(() => {
      const { fromMs, toMs } = player.run.span;
      const steps = Math.round((player.wholeSecondMs.value - fromMs) / ORBIT_STEP_MS);
      return Math.min(fromMs + steps * ORBIT_STEP_MS, toMs);
    });
    this.coverage = computed(() => {
      const map = this.coverageMap.answer.value;
      return map && scaleCoverage(map);
    });

    this.#keep(this.planes, 'the orbits', () => this.#askPlanes());
    this.#keep(this.orbit, "the selection's orbit", () => this.#askOrbit());
    this.#keep(this.#pass, 'the pass', () => this.#askPass());
    this.#keep(this.track, "the pass's track", () => this.#askTrack());
    this.#keep(this.handoff, 'the handoff', () => this.#askHandoff());
    this.#keep(this.lasers, 'the laser links', () => this.#askLasers());
    this.#keep(this.coverageMap, 'the coverage map', () => this.#askCoverage());
  }

  stop(): void {
    for (const stop of this.#stops) stop();
    for (const { remote } of this.all) remote.clear();
  }

  #keep(remote: Remote<unknown>, what: string, ask: () => Question | null): void {
    const root = `/runs/${this.#workspace.player.run.description.id}`;
    let lastSubject: string | null = null;

    const update = (question: Question | null): void => {
      const subject = question && apiUrl(question.path, question.about);
      if (subject !== lastSubject) remote.clear();
      lastSubject = subject;
      if (!question) return;

      const at = question.atMs === undefined ? null : formatTime(question.atMs);
      remote.ask(apiUrl(`${root}/${question.path}`, { ...question.about, at }));
    };
    this.all.push({ what, remote });
    this.#stops.push(
      effect(() => {
        const question = ask();
        untracked(() => update(question));
      }),
    );
  }

  #shows(layer: Layer): boolean {
    const { player, view } = this.#workspace;
    return player.run.hasSatellites && view.layers.value.has(layer);
  }

  #askPlanes(): Question | null {
    return this.#shows('orbits') ? { path: 'orbits', atMs: this.#orbitMs.value } : null;
  }

  #askOrbit(): Question | null {
    const satellite = this.#workspace.focus.satelliteId.value;
    if (satellite === null || !this.#shows('orbits')) return null;
    return { path: 'orbits', about: { satellite }, atMs: this.#orbitMs.value };
  }

  #askPass(): Question | null {
    const selected = this.#workspace.view.selection.value;
    if (selected?.kind !== 'pass') return null;
    const { subChord, satelliteId: satellite, riseMs } = selected;
    return { path: 'passes', about: { subChord, satellite, from: formatTime(riseMs), limit: 1 } };
  }

  #askTrack(): Question | null {
    const selected = this.#workspace.view.selection.value;
    const pass = this.pass.value;
    if (selected?.kind !== 'pass' || !pass) return null;
    // A track spans a day at most. A longer pass is of a satellite that all but stands still.
    if (Date.parse(pass.set) - Date.parse(pass.rise) > DAY_MS) return null;
    const about = { satellite: selected.satelliteId, from: pass.rise, to: pass.set };
    return { path: 'track', about };
  }

  #askHandoff(): Question | null {
    const selected = this.#workspace.view.selection.value;
    if (selected?.kind !== 'handoff') return null;
    const { subChord, timeMs } = selected;
    const about = { subChord, from: formatTime(timeMs), to: formatTime(timeMs + 1) };
    return { path: 'handoffs', about };
  }

  #askLasers(): Question | null {
    const { player, focus } = this.#workspace;
    if (!this.#shows('lasers')) return null;

    const nowMs = player.askingMs.value;
    const last = this.lasers.answer.peek();
    const stillHolds = last && nowMs >= Date.parse(last.from) && nowMs < Date.parse(last.to);
    if (showsAllLasers(player.run)) {
      return { path: 'lasers', atMs: stillHolds ? Date.parse(last.from) : nowMs };
    }

    const satellite = focus.satelliteId.value;
    if (satellite === null) return null;
    return { path: 'lasers', about: { satellite }, atMs: nowMs };
  }

  #askCoverage(): Question | null {
    return this.#shows('coverage') ? { path: 'coverage-map' } : null;
  }
}
