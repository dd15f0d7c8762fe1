// The folder that `--out` names.
import { accessSync, constants, mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { InputError, messageOf } from '../common/errors.ts';
import { printable } from './output.ts';

/** Before the work, so that no minutes are spent on results that cannot be kept. */
export function prepareFolder(folder: string): void {
  writingTo('--out', folder, () => {
    mkdirSync(folder, { recursive: true });
    accessSync(folder, constants.W_OK);
  });
}

export function saveIn(folder: string, name: string, content: string): void {
  const file = path.join(folder, name);
  writingTo('--out', file, () => writeFileSync(file, content));
  process.stderr.write(`Wrote ${printable(file)}\n`);
}

export function writingTo<Result>(option: string, place: string, write: () => Result): Result {
  try {
    return write();
  } catch (error) {
    throw new InputError(`${option}: cannot write to ${place}: ${messageOf(error)}`);
  }
}
