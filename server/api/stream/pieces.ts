import { MINUTE_MS, type TimeSpan } from '../../common/time.ts';
import type { Steps } from './turns.ts';

/** A million handoffs then come a thousand at a time. */
const MOST_PIECES = 1000;

/** The span in consecutive pieces, each short enough to read in one step. */
function* piecesOf({ fromMs, toMs }: TimeSpan): Generator<TimeSpan> {
  const pieceMs = Math.max(MINUTE_MS, Math.ceil((toMs - fromMs) / MOST_PIECES));
  for (let startMs = fromMs; startMs < toMs; startMs += pieceMs) {
    yield { fromMs: startMs, toMs: Math.min(startMs + pieceMs, toMs) };
  }
}

export function* readInPieces<Item>(
  span: TimeSpan,
  read: (piece: TimeSpan) => readonly Item[],
): Steps<Item[]> {
  const items: Item[] = [];
  for (const piece of piecesOf(span)) {
    for (const item of read(piece)) items.push(item);
    yield;
  }
  return items;
}
