// How long a LoRa radio takes to send, by the formula of Semtech's design guide (AN1200.13).
import { SECOND_MS } from '../common/time.ts';

export interface LoraRadio {
  readonly spreadingFactor: number;
  readonly bandwidthKHz: number;
  /** The same chips' FSK mode, which is how they reach 50 kbit/s. */
  readonly fsk: boolean;
}

const LARGEST_FRAME_BYTES = 255;
/** Eight programmed symbols, and the sync word. */
const PREAMBLE_SYMBOLS = 8 + 4.25;
const HEADER_SYMBOLS = 8;
const HEADER_AND_CRC_BITS = 28 + 16;
/** Coding rate 4/5. */
const CODE = { dataBits: 4, symbols: 5 };
/** Longer symbols carry two bits less, to allow for the drift of the clock. */
const LONG_SYMBOL_MS = 16;

const FSK_BITS_PER_S = 50_000;
/** Preamble, sync word, length and CRC. */
const FSK_FRAMING_BYTES = 5 + 3 + 1 + 2;

/** A message that is too long for one frame goes as several, back to back. */
export function timeOnAirMs(radio: LoraRadio, bytes: number): number {
  const fullFrames = Math.max(0, Math.ceil(bytes / LARGEST_FRAME_BYTES) - 1);
  const restBytes = bytes - fullFrames * LARGEST_FRAME_BYTES;
  return fullFrames * frameMs(radio, LARGEST_FRAME_BYTES) + frameMs(radio, restBytes);
}

/** Of the payload, without preamble and header. */
export function bitsPerSecond(radio: LoraRadio): number {
  if (radio.fsk) return FSK_BITS_PER_S;
  return (bitsPerBlock(radio) * SECOND_MS) / (CODE.symbols * symbolMs(radio));
}

function frameMs(radio: LoraRadio, bytes: number): number {
  if (radio.fsk) return (8 * (FSK_FRAMING_BYTES + bytes) * SECOND_MS) / FSK_BITS_PER_S;

  const bits = 8 * bytes + HEADER_AND_CRC_BITS - CODE.dataBits * radio.spreadingFactor;
  const blocks = Math.max(0, Math.ceil(bits / bitsPerBlock(radio)));
  return (PREAMBLE_SYMBOLS + HEADER_SYMBOLS + blocks * CODE.symbols) * symbolMs(radio);
}

function symbolMs({ spreadingFactor, bandwidthKHz }: LoraRadio): number {
  return 2 ** spreadingFactor / bandwidthKHz;
}

function bitsPerBlock(radio: LoraRadio): number {
  const spared = symbolMs(radio) > LONG_SYMBOL_MS ? 2 : 0;
  return CODE.dataBits * (radio.spreadingFactor - spared);
}
