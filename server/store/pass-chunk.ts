// The packed form of a few hundred consecutive passes over one site. See docs/recordings.md.
import { constants, deflateRawSync, inflateRawSync } from 'node:zlib';
import { type PassTable, passCount } from '../coverage/pass-table.ts';

const PASSES_PER_CHUNK = 512;
const STEPS_PER_DEG = 1000;
const ID_BYTES = 4;
const COLUMN_COUNT = 6;
const COLUMN_HEADER_BYTES = 9;

export interface PackedPasses {
  readonly firstRiseMs: number;
  /** Not compressed, so that SQL can pass over the chunks that lack a satellite. */
  readonly satelliteIds: Buffer;
  readonly columns: Buffer;
}

export interface PassChunk extends PackedPasses {
  readonly lastRiseMs: number;
  readonly lastSetMs: number;
}

export function packPasses(table: PassTable): PassChunk[] {
  const chunks: PassChunk[] = [];
  for (let start = 0; start < passCount(table); start += PASSES_PER_CHUNK) {
    chunks.push(packChunk(table, start));
  }
  return chunks;
}

export function packSatelliteIds(ids: ArrayLike<number>): Buffer {
  const bytes = Buffer.allocUnsafe(ids.length * ID_BYTES);
  for (let row = 0; row < ids.length; row++) bytes.writeUInt32LE(ids[row], row * ID_BYTES);
  return bytes;
}

function packChunk(table: PassTable, start: number): PassChunk {
  const slice = (field: keyof PassTable): Float64Array =>
    table[field].subarray(start, start + PASSES_PER_CHUNK);
  const [riseMs, peakMs, setMs] = [slice('riseMs'), slice('peakMs'), slice('setMs')];
  const angles = [slice('peakElevationDeg'), slice('riseAzimuthDeg'), slice('setAzimuthDeg')];
  const count = riseMs.length;

  // Plain loops: `map` and spreading are several times slower on typed arrays.
  const values = new Float64Array(COLUMN_COUNT * count);
  let lastSetMs = -Infinity;
  for (let row = 0; row < count; row++) {
    values[row] = riseMs[row] - riseMs[Math.max(row - 1, 0)];
    values[count + row] = setMs[row] - riseMs[row];
    values[2 * count + row] = peakMs[row] - middleMs(riseMs[row], setMs[row]);
    for (let angle = 0; angle < angles.length; angle++) {
      values[(3 + angle) * count + row] = Math.round(angles[angle][row] * STEPS_PER_DEG);
    }
    lastSetMs = Math.max(lastSetMs, setMs[row]);
  }

  const columns = Array.from({ length: COLUMN_COUNT }, (_, column) =>
    packColumn(values.subarray(column * count, (column + 1) * count)),
  );
  return {
    firstRiseMs: riseMs[0],
    lastRiseMs: riseMs[count - 1],
    lastSetMs,
    satelliteIds: packSatelliteIds(slice('satelliteId')),
    columns: deflateRawSync(Buffer.concat(columns), { strategy: constants.Z_RLE }),
  };
}

export function unpackPasses(chunk: PackedPasses): PassTable {
  const count = chunk.satelliteIds.length / ID_BYTES;
  const [riseMs, durationMs, peakOffsetMs, elevation, riseAzimuth, setAzimuth] = unpackColumns(
    inflateRawSync(chunk.columns),
    count,
  );
  const inDegrees = (steps: number): number => steps / STEPS_PER_DEG;

  riseMs[0] = chunk.firstRiseMs;
  for (let row = 1; row < count; row++) riseMs[row] += riseMs[row - 1];
  const setMs = durationMs.map((lengthMs, row) => riseMs[row] + lengthMs);

  return {
    satelliteId: riseMs.map((_, row) => chunk.satelliteIds.readUInt32LE(row * ID_BYTES)),
    riseMs,
    peakMs: peakOffsetMs.map((offsetMs, row) => middleMs(riseMs[row], setMs[row]) + offsetMs),
    setMs,
    peakElevationDeg: elevation.map(inDegrees),
    riseAzimuthDeg: riseAzimuth.map(inDegrees),
    setAzimuthDeg: setAzimuth.map(inDegrees),
  };
}

function middleMs(riseMs: number, setMs: number): number {
  return Math.floor((riseMs + setMs) / 2);
}

/** Whole numbers as their excess over the least: all the low bytes first, then the next, and so on. */
function packColumn(values: Float64Array): Buffer {
  let least = Infinity;
  let most = -Infinity;
  for (let row = 0; row < values.length; row++) {
    least = Math.min(least, values[row]);
    most = Math.max(most, values[row]);
  }
  const range = most - least;
  if (!Number.isSafeInteger(range)) throw new Error('A pass holds a value that cannot be stored');

  let width = 0;
  while (256 ** width <= range) width++;

  const bytes = Buffer.allocUnsafe(COLUMN_HEADER_BYTES + width * values.length);
  bytes.writeUInt8(width, 0);
  bytes.writeDoubleLE(least, 1);
  let offset = COLUMN_HEADER_BYTES;
  for (let plane = 0, weight = 1; plane < width; plane++, weight *= 256) {
    for (let row = 0; row < values.length; row++) {
      bytes[offset++] = ((values[row] - least) / weight) & 0xff;
    }
  }
  return bytes;
}

function unpackColumns(bytes: Buffer, count: number): Float64Array[] {
  const columns: Float64Array[] = [];
  for (let offset = 0; offset < bytes.length; ) {
    const width = bytes.readUInt8(offset);
    const values = new Float64Array(count).fill(bytes.readDoubleLE(offset + 1));
    offset += COLUMN_HEADER_BYTES;
    for (let plane = 0, weight = 1; plane < width; plane++, weight *= 256) {
      for (let row = 0; row < count; row++) values[row] += bytes[offset++] * weight;
    }
    columns.push(values);
  }
  return columns;
}
