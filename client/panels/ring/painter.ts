import { computed, effect, type ReadonlySignal } from '@preact/signals';
import type { Workspace } from '../../state/workspace.ts';
import { countOf } from '../words.ts';
import { arrange } from './arrangement.ts';
import { drawLookup } from './draw-lookup.ts';
import { drawMainChord, drawTables, markSatellite } from './draw-main-chord.ts';
import { nameMainChord, nameSatellite, nameSubChords } from './draw-names.ts';
import { drawOnChange } from './draw-on-change.ts';
import { type DrawnSubChord, drawHandoff, drawSubChords, markSubChord } from './draw-sub-chords.ts';
import type { Point } from './geometry.ts';
import { Glide } from './glide.ts';
import { type Frame, frameOf, type Place, type Size } from './layout.ts';
import type { Pen } from './pen.ts';
import { Roster } from './roster.ts';
import { Scene, type Target } from './scene.ts';
import type { Subject } from './subject.ts';

/** Of the other sub-chords, while some are enlarged over them. */
const DIMMED = 0.4;

/** The main chord seldom changes, so it has a canvas of its own, under all the rest. */
export interface Pens {
  readonly still: Pen;
  readonly moving: Pen;
}

/** The bridge from state to picture. It draws only when a signal that it read has changed. */
export class Painter {
  readonly #workspace: Workspace;
  readonly #subject: Subject;
  readonly #roster: Roster;
  readonly #frame: Frame;
  readonly #places: ReadonlySignal<ReadonlyMap<string, Place>>;
  readonly #glide = new Glide();
  readonly #glides = !matchMedia('(prefers-reduced-motion: reduce)').matches;

  constructor(workspace: Workspace, subject: Subject, size: Size) {
    const { run, ways } = workspace.player;
    const names = run.description.subChords.map(({ name }) => name);
    this.#workspace = workspace;
    this.#subject = subject;
    this.#roster = new Roster(run.description);
    this.#frame = frameOf(size, names.length);
    this.#places = computed(() => {
      const moment = { names, ways: ways.value, enlarged: new Set(subject.enlarged.value) };
      return arrange(moment, this.#roster, this.#frame);
    });
  }

  /** Returns how to stop. */
  start({ still, moving }: Pens): () => void {
    const stopStill = effect(() => {
      still.clear(this.#frame);
      drawMainChord(still, this.#frame, this.#roster, this.#workspace.player.downSatellites.value);
    });
    const stopMoving = drawOnChange(() => {
      const nowMs = performance.now();
      this.#draw(moving, this.#sceneAt(nowMs));
      return this.#glide.isMovingAt(nowMs);
    });
    return () => {
      stopStill();
      stopMoving();
    };
  }

  targetAt(point: Point): Target | null {
    return this.#sceneAt(performance.now()).targetAt(point);
  }

  #sceneAt(nowMs: number): Scene {
    const { ways, subChordRings } = this.#workspace.player;
    const inDetail = this.#subject.inDetail.value;
    this.#glide.aim(this.#places.value, nowMs, (name) => this.#glides && inDetail.includes(name));
    return new Scene({
      frame: this.#frame,
      roster: this.#roster,
      places: this.#glide.placesAt(nowMs),
      ways: ways.value,
      rings: subChordRings.value,
    });
  }

  #draw(pen: Pen, scene: Scene): void {
    const { lookup, node, handoffs, inDetail } = this.#subject;
    const subChords = this.#subChordsIn(scene);

    pen.clear(this.#frame);
    if (node.value) drawTables(pen, scene, this.#roster, node.value);
    for (const handoff of handoffs.value) drawHandoff(pen, scene, handoff);
    this.#drawSubChords(pen, scene, subChords);
    if (lookup.value) {
      drawLookup(pen, scene, lookup.value, this.#workspace.player.lookupShow.progress.value);
    }
    nameSubChords(
      pen,
      scene,
      subChords.filter(({ way }) => inDetail.value.includes(way.subChord)),
    );
    this.#drawMarks(pen, scene);
  }

  #subChordsIn(scene: Scene): DrawnSubChord[] {
    const { run, ways } = this.#workspace.player;
    return run.description.subChords.flatMap((description) => {
      const [way, circle] = [ways.value.get(description.name), scene.circles.get(description.name)];
      return way && circle ? { description, way, circle } : [];
    });
  }

  #drawSubChords(pen: Pen, scene: Scene, subChords: readonly DrawnSubChord[]): void {
    const { band, largeBand } = this.#frame;
    const enlarged = band.radiusPx < largeBand.radiusPx ? this.#subject.enlarged.value : [];
    const over = subChords.filter(({ way }) => enlarged.includes(way.subChord));
    const under = subChords.filter((subChord) => !over.includes(subChord));

    drawSubChords(pen, scene, under, over.length > 0 ? DIMMED : 1);
    drawSubChords(pen, scene, over, 1);
  }

  /** What is selected and what is hovered. The middle has room for one name only. */
  #drawMarks(pen: Pen, scene: Scene): void {
    const { player, focus } = this.#workspace;
    const hovered = this.#subject.hovered.value;
    const hoveredId = hovered?.kind === 'satellite' ? hovered.satelliteId : null;
    const hoveredSubChord = hovered?.kind === 'subChord' ? hovered.subChord : null;

    for (const name of [focus.subChord.value, hoveredSubChord]) {
      const circle = name === null ? undefined : scene.circles.get(name);
      if (circle) markSubChord(pen, circle);
    }
    for (const id of [focus.satelliteId.value, hoveredId]) {
      if (id !== null) markSatellite(pen, scene, id);
    }

    const namedId = hoveredId ?? focus.satelliteId.value;
    if (namedId !== null) nameSatellite(pen, scene, namedId, player.run.nameOf(namedId));
    else nameMainChord(pen, this.#membersInWords());
  }

  #membersInWords(): string {
    const { run, downSatellites } = this.#workspace.player;
    const [all, down] = [run.description.satellites.length, downSatellites.value.size];
    if (down === 0) return countOf(all, 'satellite');
    return `${down.toLocaleString('en')} of ${all.toLocaleString('en')} failed`;
  }
}
