// What both ends of the stream must compute alike. The page bundles this file, so it imports nothing.

/** Where every satellite of a run is at one instant, and how it moves. */
export interface Frame {
  readonly timeMs: number;
  /** x, y and z of each satellite, in the run's order; NaN where it has no position. */
  readonly ecefKm: Float32Array;
  readonly ecefKmS: Float32Array;
}

const TIME_BYTES = 8;
const COORDINATE_BYTES = 4;
export const SATELLITE_BYTES = 6 * COORDINATE_BYTES;
const LITTLE_ENDIAN = true;

export function encodeFrame({ timeMs, ecefKm, ecefKmS }: Frame): Uint8Array {
  const blockBytes = ecefKm.length * COORDINATE_BYTES;
  const view = new DataView(new ArrayBuffer(TIME_BYTES + 2 * blockBytes));

  view.setFloat64(0, timeMs, LITTLE_ENDIAN);
  for (let index = 0; index < ecefKm.length; index++) {
    const at = TIME_BYTES + index * COORDINATE_BYTES;
    view.setFloat32(at, ecefKm[index], LITTLE_ENDIAN);
    view.setFloat32(at + blockBytes, ecefKmS[index], LITTLE_ENDIAN);
  }
  return new Uint8Array(view.buffer);
}

/** @param bytes An ArrayBuffer in browsers and a Buffer in Node, as socket.io delivers them. */
export function decodeFrame(bytes: ArrayBuffer | Uint8Array): Frame {
  const view = ArrayBuffer.isView(bytes)
    ? new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength)
    : new DataView(bytes);
  const satellites = (view.byteLength - TIME_BYTES) / SATELLITE_BYTES;
  if (!Number.isInteger(satellites)) {
    throw new RangeError(`A frame cannot be ${view.byteLength} bytes long`);
  }

  const values = new Float32Array(6 * satellites);
  for (let index = 0; index < values.length; index++) {
    values[index] = view.getFloat32(TIME_BYTES + index * COORDINATE_BYTES, LITTLE_ENDIAN);
  }
  return {
    timeMs: view.getFloat64(0, LITTLE_ENDIAN),
    ecefKm: values.subarray(0, 3 * satellites),
    ecefKmS: values.subarray(3 * satellites),
  };
}

/** Each satellite's successor if all are on the main chord. A state says how it differs from this. */
export function wholeRingOf(
  satellites: readonly { readonly id: number; readonly chordId: string }[],
): Map<string, string> {
  const nodes = satellites
    .toSorted((first, second) => (first.chordId < second.chordId ? -1 : 1))
    .map(({ id }) => String(id));
  return new Map(nodes.map((node, index) => [node, nodes[(index + 1) % nodes.length]]));
}
