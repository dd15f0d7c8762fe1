// An export is defined once, for the API and for `skychord export`.
import type { z } from 'zod';
import type { QueryPool } from '../../../jobs/query-pool.ts';
import type { StoredRecording } from '../../../store/stored-recording.ts';

/** The server's workers, or the command line's own thread. */
export type Queries = Pick<QueryPool, 'ask'>;

export type Chunk = string | Uint8Array;

export interface ExportedFile {
  readonly mediaType: string;
  /** What follows `run-ID` in the file's name. */
  readonly suffix: string;
  /** Made as it is read. Whatever can be refused is refused before the first chunk. */
  readonly content: AsyncGenerator<Chunk>;
}

export interface Export<Parameters = Record<string, unknown>> {
  readonly name: string;
  readonly summary: string;
  readonly mediaTypes: readonly string[];
  readonly parameters: z.ZodObject & z.ZodType<Parameters>;
  open(recording: StoredRecording, parameters: Parameters, queries: Queries): ExportedFile;
}
