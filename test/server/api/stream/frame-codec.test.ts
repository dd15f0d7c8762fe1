import { expect, test } from 'vitest';
import { decodeFrame, encodeFrame } from '../../../../server/api/stream/frame-codec.ts';

const TIME = '000000000000f03f';
const BYTES = [TIME, '0000803f', '000000c0', '0000003f', '00000040', '00000000', '000080bf'].join(
  '',
);
const FRAME = {
  timeMs: 1,
  ecefKm: Float32Array.of(1, -2, 0.5),
  ecefKmS: Float32Array.of(2, 0, -1),
};

test('a frame is a little-endian double, then singles for positions, then for velocities', () => {
  expect(Buffer.from(encodeFrame(FRAME)).toString('hex')).toBe(BYTES);
});

test('it is read from an ArrayBuffer, or from a Buffer at any offset', () => {
  const unaligned = Buffer.from(`ff${BYTES}`, 'hex').subarray(1);
  expect(decodeFrame(unaligned)).toEqual(FRAME);
  expect(decodeFrame(Uint8Array.from(unaligned).buffer)).toEqual(FRAME);
});

test.each([0, 7, 20, 33])('%i bytes are no frame', (length) => {
  expect(() => decodeFrame(new Uint8Array(length))).toThrow(`${length} bytes`);
});
