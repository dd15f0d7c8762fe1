import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { Response } from 'express';

type Chunk = string | Uint8Array;

/** An answer that is a file to save. Its content is made no faster than the caller reads it. */
export class Download {
  readonly #mediaType: string;
  readonly #fileName: string;
  readonly #content: Iterable<Chunk> | AsyncIterable<Chunk>;

  constructor(
    mediaType: string,
    fileName: string,
    content: Iterable<Chunk> | AsyncIterable<Chunk>,
  ) {
    this.#mediaType = mediaType;
    this.#fileName = fileName;
    this.#content = content;
  }

  async sendTo(response: Response): Promise<void> {
    response.attachment(this.#fileName).type(this.#mediaType);
    try {
      await pipeline(Readable.from(this.#content, { objectMode: false }), response);
    } catch (error) {
      const callerLeft =
        error instanceof Error && 'code' in error && error.code === 'ERR_STREAM_PREMATURE_CLOSE';
      if (!callerLeft) throw error;
    }
  }
}
