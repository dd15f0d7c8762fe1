import { readCatalogue } from '../../orbit/catalogue.ts';
import { median } from '../../orbit/clusters.ts';
import { findShells } from '../../orbit/planes.ts';
import { shelfOf } from '../planning/shelf.ts';
import { defineQuery } from '../query.ts';

interface Question {
  readonly name: string;
  /** Undefined for the median epoch. */
  readonly atMs: number | undefined;
}

/** Answers null if there is no such catalogue. */
export default defineQuery(import.meta.url, ({ name, atMs }: Question, store) => {
  const catalogue = shelfOf(store).find(name);
  if (!catalogue) return null;

  const { file, acceptBadChecksums } = catalogue;
  // Its warnings were told when it was uploaded.
  const options = { nearMs: atMs, acceptBadChecksums, warn: (): void => {} };
  const { elementSets } = readCatalogue([file], options);
  const medianEpochMs = Math.round(median(elementSets.map(({ epochMs }) => epochMs)));
  const timeMs = atMs ?? medianEpochMs;

  const names = new Map(elementSets.map((set) => [set.id, set.name]));
  const shells = findShells(elementSets, timeMs).map((shell) => ({
    ...shell,
    planes: shell.planes.map((plane) => ({
      ...plane,
      satelliteNames: plane.satelliteIds.map((id) => names.get(id) ?? null),
    })),
  }));
  return { timeMs, medianEpochMs, satelliteCount: elementSets.length, shells };
});
