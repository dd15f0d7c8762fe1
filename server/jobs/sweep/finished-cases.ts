import { accessSync, constants, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { type CaseResult, readCaseResult } from '../../analysis/sweep/case.ts';

/** A small file for each case that has been computed, so that no sweep computes it again. */
export class FinishedCases {
  readonly #folder: string;

  constructor(folder: string) {
    mkdirSync(folder, { recursive: true });
    accessSync(folder, constants.W_OK);
    this.#folder = folder;
  }

  find(key: string): CaseResult | null {
    try {
      return readCaseResult(readFileSync(this.#fileOf(key), 'utf8'));
    } catch {
      return null;
    }
  }

  /** Whole or not at all, even if the process is killed or another sweep keeps the same case. */
  keep(key: string, result: CaseResult): void {
    const draft = `${this.#fileOf(key)}.${process.pid}`;
    writeFileSync(draft, JSON.stringify(result));
    renameSync(draft, this.#fileOf(key));
  }

  #fileOf(key: string): string {
    return path.join(this.#folder, `${key}.json`);
  }
}
