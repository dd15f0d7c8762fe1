import { effect, type ReadonlySignal } from '@preact/signals';
import { useEffect, useState } from 'preact/hooks';
import type { Entry } from '../../../server/api/stream/protocol.ts';
import type { Player } from '../../state/player.ts';
import { dateOf } from '../../state/time-text.ts';

/** While the clock plays, the list changes no more often than this, however much happens. */
const REST_MS = 1000;

interface Listing {
  readonly entries: readonly Entry[];
  /** How many of them have happened. */
  readonly pastCount: number;
  readonly day: string;
}

function listingAt(entries: readonly Entry[], timeMs: number): Listing {
  const pastCount = entries.findLastIndex(({ time }) => Date.parse(time) <= timeMs) + 1;
  return { entries, pastCount, day: dateOf(timeMs) };
}

function isSame(first: Listing, second: Listing): boolean {
  return (['entries', 'pastCount', 'day'] as const).every((key) => first[key] === second[key]);
}

/** @param isHeld While it is, a playing clock moves through the entries but brings no others. */
export function useCalmEntries(player: Player, isHeld: ReadonlySignal<boolean>): Listing {
  const [listing, setListing] = useState(() =>
    listingAt(player.entryWindow.entries.peek(), player.timeMs.peek()),
  );

  useEffect(() => {
    let shown = listing;
    let restsUntilMs = 0;
    // A playing clock runs this on every frame, so no timer need end the rest.
    return effect(() => {
      const [timeMs, latest] = [player.timeMs.value, player.entryWindow.entries.value];
      const isPlaying = player.isPlaying.value;
      if (isPlaying && performance.now() < restsUntilMs) return;

      const wanted = listingAt(isPlaying && isHeld.value ? shown.entries : latest, timeMs);
      if (isSame(wanted, shown)) return;
      shown = wanted;
      restsUntilMs = performance.now() + REST_MS;
      setListing(wanted);
    });
  }, [player, isHeld]);

  return listing;
}
