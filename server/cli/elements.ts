import { Command } from 'commander';
import { chordIdOf } from '../common/chord-id.ts';
import { formatTime, parseTime } from '../common/time.ts';
import type { ElementSet } from '../orbit/element-set.ts';
import { Orbit } from '../orbit/orbit.ts';
import { addElementInput, type ElementOptions, loadElements } from './element-file.ts';
import { type Format, formatOption, print } from './output.ts';

interface Options extends ElementOptions {
  readonly at?: string;
  readonly format: Format;
}

const COLUMNS = ['id', 'name', 'epoch', 'chordId'] as const;
const POSITION_COLUMNS = ['temeXKm', 'temeYKm', 'temeZKm'] as const;

export function elementsCommand(): Command {
  return addElementInput(new Command('elements'))
    .description('list the satellites of element files')
    .option('--at <time>', "add each satellite's TEME position at this time (ISO 8601)")
    .addOption(formatOption())
    .action(listElements);
}

function listElements(files: string[], options: Options): void {
  const atMs = options.at === undefined ? undefined : parseTime(options.at, '--at');
  const span = atMs === undefined ? null : { fromMs: atMs, toMs: atMs };
  const { elementSets, skipped } = loadElements(files, options, span);

  const satellites = elementSets.map((set) => ({
    id: set.id,
    name: set.name,
    epoch: formatTime(set.epochMs),
    chordId: chordIdOf(set.id),
    temeKm: atMs === undefined ? undefined : temeKmOf(set, atMs),
  }));
  const rows = satellites.map(({ temeKm, ...satellite }) => {
    const [temeXKm, temeYKm, temeZKm] = temeKm ?? [];
    return { ...satellite, temeXKm, temeYKm, temeZKm };
  });

  const columns = atMs === undefined ? COLUMNS : [...COLUMNS, ...POSITION_COLUMNS];
  print(options.format, { document: { satellites, skipped }, columns, rows });
}

/** Rounded to the millimetre. */
function temeKmOf(set: ElementSet, atMs: number): number[] | null {
  const state = new Orbit(set).temeAt(atMs);
  if (!state) return null;

  const { x, y, z } = state.positionKm;
  return [x, y, z].map((km) => Number(km.toFixed(6)));
}
