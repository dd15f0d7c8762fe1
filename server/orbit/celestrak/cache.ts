// What has been downloaded, and what has been asked. It is on disk so that the limits on asking
// hold across restarts and between processes.
import fs from 'node:fs';
import path from 'node:path';
import { InputError, messageOf } from '../../common/errors.ts';

const REQUEST_SUFFIX = '.request';

export interface Copy {
  readonly file: string;
  readonly downloadedMs: number;
}

export interface PastRequest {
  readonly askedMs: number;
  /** Null if it brought good data. */
  readonly failure: string | null;
}

export class Cache {
  readonly #folder: string;

  constructor(folder: string) {
    this.#folder = path.resolve(folder);
  }

  /** The last good copy. */
  copyOf(name: string): Copy | null {
    const file = path.join(this.#folder, `${name}.csv`);
    return fs.existsSync(file) ? { file, downloadedMs: fs.statSync(file).mtimeMs } : null;
  }

  saveCopy(name: string, text: string, nowMs: number): Copy {
    return { file: this.#write(`${name}.csv`, text, nowMs), downloadedMs: nowMs };
  }

  lastRequest(name: string): PastRequest | null {
    const file = path.join(this.#folder, name + REQUEST_SUFFIX);
    if (!fs.existsSync(file)) return null;
    return { askedMs: fs.statSync(file).mtimeMs, failure: fs.readFileSync(file, 'utf8') || null };
  }

  /** The last request of every query. */
  lastRequests(): PastRequest[] {
    const files = fs.existsSync(this.#folder) ? fs.readdirSync(this.#folder) : [];
    return files
      .filter((file) => file.endsWith(REQUEST_SUFFIX))
      .flatMap((file) => this.lastRequest(path.basename(file, REQUEST_SUFFIX)) ?? []);
  }

  noteRequest(name: string, { askedMs, failure }: PastRequest): void {
    this.#write(name + REQUEST_SUFFIX, failure ?? '', askedMs);
  }

  forgetRequest(name: string): void {
    fs.rmSync(path.join(this.#folder, name + REQUEST_SUFFIX), { force: true });
  }

  /** Whole or not at all, so that a good copy is never replaced by half of another. */
  #write(fileName: string, text: string, timeMs: number): string {
    const file = path.join(this.#folder, fileName);
    const draft = `${file}.${process.pid}.part`;
    try {
      fs.mkdirSync(this.#folder, { recursive: true });
      fs.writeFileSync(draft, text);
      fs.utimesSync(draft, new Date(timeMs), new Date(timeMs));
      fs.renameSync(draft, file);
    } catch (error) {
      throw new InputError(`cannot write to the cache ${this.#folder}: ${messageOf(error)}`);
    }
    return file;
  }
}
