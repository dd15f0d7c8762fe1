// Uploaded element files, kept byte for byte, so that they read as they would from disk.
import { constants, deflateRawSync, inflateRawSync } from 'node:zlib';
import type { Database } from 'better-sqlite3';
import type { CatalogueSurvey } from '../orbit/survey.ts';

export interface Upload {
  readonly id: number;
  readonly name: string;
  readonly createdMs: number;
  readonly survey: CatalogueSurvey;
}

type UploadRow = Omit<Upload, 'survey'> & { readonly survey: string };

const SELECT_UPLOADS = 'SELECT id, name, created_ms AS createdMs, survey FROM catalogues';

export class StoredCatalogues {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  /** Leaves one that has this name already as it is. */
  add(name: string, bytes: Uint8Array, survey: CatalogueSurvey): void {
    const content = deflateRawSync(bytes, { level: constants.Z_BEST_SPEED });
    this.#database
      .prepare(
        `INSERT INTO catalogues (name, created_ms, survey, content) VALUES (?, ?, ?, ?)
         ON CONFLICT DO NOTHING`,
      )
      .run(name, Date.now(), JSON.stringify(survey), content);
  }

  /** The oldest first. */
  all(): Upload[] {
    const select = this.#database.prepare<[], UploadRow>(`${SELECT_UPLOADS} ORDER BY id`);
    return select.all().map(uploadOf);
  }

  find(name: string): Upload | null {
    const select = this.#database.prepare<[string], UploadRow>(`${SELECT_UPLOADS} WHERE name = ?`);
    const row = select.get(name);
    return row ? uploadOf(row) : null;
  }

  bytesOf(name: string): Buffer | null {
    const row = this.#database
      .prepare<[string], { content: Buffer }>('SELECT content FROM catalogues WHERE name = ?')
      .get(name);
    return row ? inflateRawSync(row.content) : null;
  }

  delete(name: string): void {
    this.#database.prepare('DELETE FROM catalogues WHERE name = ?').run(name);
  }
}

function uploadOf(row: UploadRow): Upload {
  return { ...row, survey: JSON.parse(row.survey) };
}
