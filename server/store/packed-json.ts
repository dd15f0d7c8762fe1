import { constants, deflateRawSync, inflateRawSync } from 'node:zlib';

export function packJson(value: unknown): Buffer {
  return deflateRawSync(JSON.stringify(value), { level: constants.Z_BEST_SPEED });
}

/** The caller vouches for the type: it is what the same column was written with. */
export function unpackJson<Value>(packed: Buffer): Value {
  return JSON.parse(inflateRawSync(packed).toString());
}
