import { toThousandths } from '../../../common/rounding.ts';
import { SECOND_MS } from '../../../common/time.ts';
import type { LocalNetwork } from '../../../network/local-network.ts';
import { bitsPerSecond, type LoraRadio, timeOnAirMs } from '../../../network/lora-airtime.ts';
import type { Path } from '../../../network/transport.ts';
import type { OverlayMessage } from '../../overlay/calls.ts';
import type { Figures } from '../../run-result.ts';
import { bytesOf, HEADER_BYTES } from './sizes.ts';

/** Every node is in range of every other, so a hop is one transmission. None disturbs another. */
export class Channel implements LocalNetwork<OverlayMessage> {
  readonly helloMs: number;
  readonly #radio: LoraRadio;
  #airtimeMs = 0;

  constructor(radio: LoraRadio) {
    this.#radio = radio;
    this.helloMs = timeOnAirMs(radio, HEADER_BYTES);
  }

  path(_from: string, _to: string, message: OverlayMessage | null): Path {
    const delayMs = message ? timeOnAirMs(this.#radio, bytesOf(message)) : this.helloMs;
    if (message) this.#airtimeMs += delayMs;
    return { delayMs, via: () => [] };
  }

  figures(): Figures {
    return {
      bitsPerS: Math.round(bitsPerSecond(this.#radio)),
      airtimeS: toThousandths(this.#airtimeMs / SECOND_MS),
    };
  }
}
