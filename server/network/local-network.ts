import type { Path } from './transport.ts';

/** What carries messages between the gateways of one site, where that is not a cable. */
export interface LocalNetwork<Message> {
  /**
   * Asked once for each transmission. Null if it does not get through.
   * @param message Null when only the delay is wanted: nothing is sent, and nothing may change.
   */
  path(from: string, to: string, message: Message | null): Path | null;
}
