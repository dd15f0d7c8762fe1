import { deflateRawSync, inflateRawSync } from 'node:zlib';

export function packJson(value: unknown): Buffer {
  return deflateRawSync(JSON.stringify(value));
}

/** The caller vouches for the type: it is what the same column was written with. */
export function unpackJson<Value>(packed: Buffer): Value {
  return JSON.parse(inflateRawSync(packed).toString());
}
