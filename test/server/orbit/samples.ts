// Element sets and files for the tests of orbits, coverage and their commands.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { onTestFinished } from 'vitest';
import { packagePath } from '../../../server/common/package-path.ts';
import { readCatalogue } from '../../../server/orbit/catalogue.ts';
import { readTleRecords } from '../../../server/orbit/formats/tle.ts';

export const START_MS = Date.UTC(2022, 5, 17);

export const NAME = 'STARLINK-2617';
export const LINE_1 = '1 48689C 21044BD  22167.84237107 -.00009276  00000-0 -62153-3 0  1679';
export const LINE_2 = '2 48689  53.0558  65.1684 0001650  63.6397 228.1655 15.06407610    19';

export const skyfield = JSON.parse(
  readFileSync(new URL('../coverage/fixtures/skyfield.json', import.meta.url), 'utf8'),
);
export const skyfieldSets = readTleRecords(skyfield.tle.join('\n'));

export function bundled(name) {
  return readCatalogue(packagePath('tle', `${name}-2022-06-17.tle`)).elementSets;
}

/** A circular orbit at about 550 km, unless changed. */
export function madeUp(changes = {}) {
  return {
    id: 1,
    name: null,
    epochMs: START_MS,
    meanMotionRevPerDay: 15.06,
    eccentricity: 0.0001,
    inclinationDeg: 53,
    raanDeg: 0,
    argOfPerigeeDeg: 0,
    meanAnomalyDeg: 0,
    bstarPerEarthRadius: 0,
    ...changes,
  };
}

/** Comes down within a day of its epoch. */
export const FALLING = madeUp({ meanMotionRevPerDay: 16.2, bstarPerEarthRadius: 0.03 });

/** Writes over a line from a column on, and mends the checksum. */
export function edited(line, column, text) {
  const body = line.slice(0, column - 1) + text + line.slice(column - 1 + text.length, 68);
  const digits = body.replaceAll('-', '1').match(/\d/g);
  return body + (digits.reduce((sum, digit) => sum + Number(digit), 0) % 10);
}

/** A file that lasts until the end of the test. */
export function fileOf(content) {
  const folder = mkdtempSync(path.join(tmpdir(), 'skychord-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));

  const file = path.join(folder, 'input.tle');
  writeFileSync(file, content);
  return file;
}
