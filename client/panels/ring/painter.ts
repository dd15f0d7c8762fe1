import { computed, effect, type ReadonlySignal, signal } from '@preact/signals';
import type { Workspace } from '../../state/workspace.ts';
import { countOf } from '../words.ts';
import { arrange } from './arrangement.ts';
import { drawLookup } from './draw-lookup.ts';
import { drawMainChord, drawTables, markSatellite } from './draw-main-chord.ts';
import { nameMainChord, nameSatellite, nameSubChords } from './draw-names.ts';
import { drawOnChange } from './draw-on-change.ts';
import { drawSharedNodes, namePeers } from './draw-peers.ts';
import { type DrawnSubChord, drawHandoff, drawSubChords, markSubChord } from './draw-sub-chords.ts';
import type { Point } from './geometry.ts';
import { Glide } from './glide.ts';
import { type Frame, frameOf, type Place, type Size } from './layout.ts';
import { placePeers } from './peer-layout.ts';
import type { Pen } from './pen.ts';
import { Roster } from './roster.ts';
import { Scene, type Target } from './scene.ts';
import type { Subject } from './subject.ts';

/** Of the other sub-chords, while some are enlarged over them. */
const DIMMED = 0.4;
/** On a fast clock a hundred sub-chords hand off in almost every frame. */
const SUB_CHORDS_REST_MS = 120;

/** A canvas for each, lowest first, since each changes more often than the one under it. */
export interface Pens {
  readonly mainChord: Pen;
  readonly subChords: Pen;
  readonly lookup: Pen;
}

/** The bridge from state to picture. It draws only when a signal that it read has changed. */
export class Painter {
  readonly #workspace: Workspace;
  readonly #subject: Subject;
  readonly #roster: Roster;
  readonly #frame: Frame;
  readonly #places: ReadonlySignal<ReadonlyMap<string, Place>>;
  /** As it was last drawn. */
  readonly #scene = signal<Scene | null>(null);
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
      if (!run.hasSatellites) return placePeers(names, size);
      const moment = { names, ways: ways.value, enlarged: new Set(subject.enlarged.value) };
      return arrange(moment, this.#roster, this.#frame);
    });
  }

  /** Returns how to stop. */
  start(pens: Pens): () => void {
    const stops = [
      effect(() => this.#paintMainChord(pens.mainChord)),
      drawOnChange(() => this.#paintSubChords(pens.subChords), SUB_CHORDS_REST_MS),
      drawOnChange(() => this.#paintLookup(pens.lookup)),
    ];
    return () => {
      for (const stop of stops) stop();
    };
  }

  targetAt(point: Point): Target | null {
    return this.#scene.peek()?.targetAt(point) ?? null;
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

  #paintMainChord(pen: Pen): void {
    const { run, downSatellites } = this.#workspace.player;
    pen.clear(this.#frame);
    if (run.hasSatellites) drawMainChord(pen, this.#frame, this.#roster, downSatellites.value);
  }

  /** Returns whether any is still gliding. */
  #paintSubChords(pen: Pen): boolean {
    const { node, handoffs, inDetail } = this.#subject;
    const nowMs = performance.now();
    const scene = this.#sceneAt(nowMs);
    const subChords = this.#subChordsIn(scene);
    const named = subChords.filter(({ way }) => inDetail.value.includes(way.subChord));

    pen.clear(this.#frame);
    if (node.value) drawTables(pen, scene, this.#roster, node.value);
    for (const handoff of handoffs.value) drawHandoff(pen, scene, handoff);
    if (scene.hasMainChord) {
      this.#drawSubChords(pen, scene, subChords);
      nameSubChords(pen, scene, named);
    } else {
      drawSubChords(pen, scene, subChords, 1);
      drawSharedNodes(pen, scene, subChords);
      namePeers(pen, subChords);
    }

    this.#scene.value = scene;
    return this.#glide.isMovingAt(nowMs);
  }

  #paintLookup(pen: Pen): false {
    const scene = this.#scene.value;
    const lookup = this.#subject.lookup.value;
    if (!scene) return false;

    pen.clear(this.#frame);
    if (lookup) drawLookup(pen, scene, lookup, this.#workspace.player.lookupShow.progress.value);
    this.#drawMarks(pen, scene);
    return false;
  }

  #subChordsIn(scene: Scene): DrawnSubChord[] {
    const { run, ways, subChordRings } = this.#workspace.player;
    const rings = subChordRings.value;
    return run.description.subChords.flatMap((description) => {
      const [way, circle] = [ways.value.get(description.name), scene.circles.get(description.name)];
      return way && circle ? { description, way, circle, rings } : [];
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
    else if (scene.hasMainChord) nameMainChord(pen, this.#membersInWords());
  }

  #membersInWords(): string {
    const { run, downSatellites } = this.#workspace.player;
    const [all, down] = [run.description.satellites.length, downSatellites.value.size];
    if (down === 0) return countOf(all, 'satellite');
    return `${down.toLocaleString('en')} of ${all.toLocaleString('en')} down`;
  }
}
