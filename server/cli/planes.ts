import { Command } from 'commander';
import { formatTime, parseTime } from '../common/time.ts';
import { median } from '../orbit/clusters.ts';
import type { ElementSet } from '../orbit/element-set.ts';
import { findShells, type Shell } from '../orbit/planes.ts';
import { addElementInput, loadElements } from './element-file.ts';
import { type Format, formatOption, print } from './output.ts';

interface Options {
  readonly at?: string;
  readonly acceptBadChecksums?: boolean;
  readonly format: Format;
}

const SHELL_COLUMNS = ['shell', 'inclinationDeg', 'altitudeKm', 'planes', 'satellites'] as const;
const PLANE_COLUMNS = ['shell', 'plane', 'raanDeg', 'satellites', 'example'] as const;

export function planesCommand(): Command {
  return addElementInput(new Command('planes'))
    .description('list the shells and planes of a constellation')
    .option('--at <time>', 'the time at which to compare the orbits (default: the median epoch)')
    .addOption(formatOption())
    .action(listPlanes);
}

async function listPlanes(files: string[], options: Options): Promise<void> {
  const askedMs = options.at === undefined ? null : parseTime(options.at, '--at');
  const span = askedMs === null ? null : { fromMs: askedMs, toMs: askedMs };
  const { elementSets } = loadElements(files, options, span);
  const atMs = Math.round(askedMs ?? median(elementSets.map(({ epochMs }) => epochMs)));

  const shells = findShells(elementSets, atMs).map(rounded);
  const inPlanes = new Set(shells.flatMap(satelliteIdsOf));
  const inNoPlane = elementSets.map(({ id }) => id).filter((id) => !inPlanes.has(id));
  const document = { time: formatTime(atMs), shells, inNoPlane };
  const rows = planeRows(shells, elementSets);

  if (options.format !== 'table') {
    const columns = [...PLANE_COLUMNS, 'inclinationDeg', 'altitudeKm'] as const;
    print(options.format, { document, columns, rows });
    return;
  }
  print('table', { document, columns: PLANE_COLUMNS, rows });
  process.stdout.write('\n');
  print('table', { document, columns: SHELL_COLUMNS, rows: shells.map(shellRow) });
  process.stdout.write(
    `\n${inNoPlane.length} of ${elementSets.length} satellites are in no plane at ${document.time}\n`,
  );
}

function satelliteIdsOf({ planes }: Shell): number[] {
  return planes.flatMap(({ satelliteIds }) => satelliteIds);
}

function rounded({ inclinationDeg, altitudeKm, planes }: Shell): Shell {
  return {
    inclinationDeg: Number(inclinationDeg.toFixed(2)),
    altitudeKm: Number(altitudeKm.toFixed(1)),
    planes: planes.map((plane) => ({ ...plane, raanDeg: Number(plane.raanDeg.toFixed(2)) })),
  };
}

function shellRow(shell: Shell, index: number): Record<(typeof SHELL_COLUMNS)[number], number> {
  const satellites = satelliteIdsOf(shell).length;
  return { ...shell, shell: index + 1, planes: shell.planes.length, satellites };
}

/** The example is what a scenario's `select` needs to name the plane or its shell. */
function planeRows(
  shells: readonly Shell[],
  sets: readonly ElementSet[],
): Record<string, string | number>[] {
  const names = new Map(sets.map(({ id, name }) => [id, name]));
  return shells.flatMap(({ inclinationDeg, altitudeKm, planes }, shell) =>
    planes.map(({ raanDeg, satelliteIds }, plane) => ({
      shell: shell + 1,
      plane: plane + 1,
      raanDeg,
      satellites: satelliteIds.length,
      example: names.get(satelliteIds[0]) ?? String(satelliteIds[0]),
      inclinationDeg,
      altitudeKm,
    })),
  );
}
