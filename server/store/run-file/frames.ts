// The container of a run file: a line that names the format, then frames of gzipped JSON, each
// after its length. Gzip's checksum shows damage, and the frames' numbers show one that is missing.
import { gunzipSync, gzipSync, inflateRawSync } from 'node:zlib';
import { z } from 'zod';
import { InputError } from '../../common/errors.ts';

/** Raise it when the contents change, and keep reading every earlier one. */
const FORMAT = 1;
const SIGNATURE = /^skychord-run ([1-9]\d{0,5})\n/;
const LONGEST_SIGNATURE = 20;
const LENGTH_BYTES = 4;
const MOST_UNPACKED_BYTES = 128 * 2 ** 20;
/** A file may unpack to so many times its size, beyond one frame of the largest size. */
const MOST_EXPANSION = 50;

export const OPENING = Buffer.from(`skychord-run ${FORMAT}\n`);
export const END = 'end';

const frameSchema = z.strictObject({
  number: z.int(),
  table: z.string().max(100),
  rows: z.array(z.array(z.union([z.string(), z.number(), z.null()]))),
});

export type Frame = z.output<typeof frameSchema>;
export type Row = Frame['rows'][number];

export function packFrame(frame: Frame): Buffer {
  const packed = gzipSync(JSON.stringify(frame));
  const length = Buffer.alloc(LENGTH_BYTES);
  length.writeUInt32BE(packed.length);
  return Buffer.concat([length, packed]);
}

/** Unpacks what one file holds, up to a size that suits the file's own. */
export class Unpacker {
  #roomBytes: number;

  constructor(fileBytes: number) {
    this.#roomBytes = MOST_UNPACKED_BYTES + MOST_EXPANSION * fileBytes;
  }

  unpack(packed: Buffer, method: 'gzip' | 'deflate'): Buffer {
    const maxOutputLength = Math.max(1, Math.min(this.#roomBytes, MOST_UNPACKED_BYTES));
    try {
      const bytes = (method === 'gzip' ? gunzipSync : inflateRawSync)(packed, { maxOutputLength });
      this.#roomBytes -= bytes.length;
      return bytes;
    } catch (error) {
      if (error instanceof RangeError) throw new Error('it unpacks to more than a run would');
      throw error;
    }
  }
}

export function refusal(source: string, cause: string): InputError {
  return new InputError(`${source} ${cause}; nothing was imported`);
}

/** All but the closing frame. It throws unless that one comes, and comes last. */
export function* framesOf(file: Buffer, source: string, unpacker: Unpacker): Generator<Frame> {
  let offset = signatureLength(file, source);

  for (let number = 0; ; number++) {
    const start = offset + LENGTH_BYTES;
    const end = start > file.length ? Infinity : start + file.readUInt32BE(offset);
    if (end > file.length) throw refusal(source, `is cut short, after ${file.length} bytes`);

    const frame = unpackFrame(file.subarray(start, end), unpacker);
    if (frame?.number !== number) throw refusal(source, `is damaged after byte ${offset}`);
    offset = end;

    if (frame.table === END) break;
    yield frame;
  }
  if (offset < file.length) throw refusal(source, `is damaged: more follows the end of its run`);
}

function unpackFrame(packed: Buffer, unpacker: Unpacker): Frame | null {
  try {
    return frameSchema.parse(JSON.parse(unpacker.unpack(packed, 'gzip').toString()));
  } catch {
    return null;
  }
}

function signatureLength(file: Buffer, source: string): number {
  const match = SIGNATURE.exec(file.toString('latin1', 0, LONGEST_SIGNATURE));
  if (!match) throw refusal(source, 'is not a Skychord run file');

  const format = Number(match[1]);
  if (format <= FORMAT) return match[0].length;
  throw refusal(
    source,
    `was written by a newer Skychord (format ${format}; this one reads up to ${FORMAT})`,
  );
}
