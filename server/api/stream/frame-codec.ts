// The one binary format of the stream. The page bundles this file, so it imports nothing.

/** Where every satellite of a run is at one instant. */
export interface Frame {
  readonly timeMs: number;
  /** x, y and z of each satellite, in the run's order; NaN where it has no position. */
  readonly ecefKm: Float32Array | Float64Array;
}

const TIME_BYTES = 8;
const COORDINATE_BYTES = 4;
const LITTLE_ENDIAN = true;

export function encodeFrame({ timeMs, ecefKm }: Frame): Uint8Array {
  const view = new DataView(new ArrayBuffer(TIME_BYTES + ecefKm.length * COORDINATE_BYTES));
  view.setFloat64(0, timeMs, LITTLE_ENDIAN);
  for (let index = 0; index < ecefKm.length; index++) {
    view.setFloat32(TIME_BYTES + index * COORDINATE_BYTES, ecefKm[index], LITTLE_ENDIAN);
  }
  return new Uint8Array(view.buffer);
}

/** @param bytes An ArrayBuffer in browsers and a Buffer in Node, as socket.io delivers them. */
export function decodeFrame(bytes: ArrayBuffer | Uint8Array): Frame {
  const view = ArrayBuffer.isView(bytes)
    ? new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength)
    : new DataView(bytes);
  const count = (view.byteLength - TIME_BYTES) / COORDINATE_BYTES;
  if (count < 0 || count % 3 !== 0) {
    throw new RangeError(`A frame cannot be ${view.byteLength} bytes long`);
  }

  const ecefKm = new Float32Array(count);
  for (let index = 0; index < count; index++) {
    ecefKm[index] = view.getFloat32(TIME_BYTES + index * COORDINATE_BYTES, LITTLE_ENDIAN);
  }
  return { timeMs: view.getFloat64(0, LITTLE_ENDIAN), ecefKm };
}
