import { describe, expect, it } from 'vitest';
import { bitsPerSecond, timeOnAirMs } from '../../../server/network/lora-airtime.ts';

const radio = (spreadingFactor, bandwidthKHz = 125) => ({
  spreadingFactor,
  bandwidthKHz,
  fsk: false,
});

describe('LoRa time on air', () => {
  // LoRaWAN's well-known airtimes for an empty frame (13 bytes) and for 51 bytes of payload (64).
  it.each([
    [7, 125, 13, 46.3],
    [12, 125, 13, 1155.1],
    [7, 125, 64, 118.0],
    [8, 125, 64, 215.6],
    [9, 125, 64, 390.1],
    [10, 125, 64, 698.4],
    [11, 125, 64, 1560.6],
    [12, 125, 64, 2793.5],
    [7, 250, 64, 59.0],
  ])('at SF%i and %i kHz, %i bytes take %f ms', (factor, kHz, bytes, ms) => {
    expect(timeOnAirMs(radio(factor, kHz), bytes)).toBeCloseTo(ms, 1);
  });

  // The nominal rates of LoRaWAN's regional parameters, which are rounded.
  it.each([
    [12, 125, 250],
    [11, 125, 440],
    [10, 125, 980],
    [9, 125, 1760],
    [8, 125, 3125],
    [7, 125, 5470],
    [7, 250, 11_000],
    [7, 500, 21_900],
  ])('SF%i at %i kHz carries about %i bit/s', (factor, kHz, rate) => {
    expect(Math.abs(bitsPerSecond(radio(factor, kHz)) / rate - 1)).toBeLessThan(0.025);
  });

  it('takes 0.16 ms a byte under FSK, with 11 bytes of framing', () => {
    expect(timeOnAirMs({ ...radio(7), fsk: true }, 39)).toBeCloseTo(8, 9);
  });

  it('sends a long message as several frames', () => {
    const [full, rest] = [255, 13].map((bytes) => timeOnAirMs(radio(9), bytes));
    expect(timeOnAirMs(radio(9), 2 * 255 + 13)).toBeCloseTo(2 * full + rest, 9);
  });
});
