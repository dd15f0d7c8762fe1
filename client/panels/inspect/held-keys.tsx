import type { VNode } from 'preact';
import type { NodeView } from '../../../server/api/node-view.ts';
import { formatTime } from '../../../server/common/time.ts';
import { NodeLink, SubChordLink } from '../parts/links.tsx';
import { countOf } from '../words.ts';
import { momentOf } from './figures.ts';
import { type DirectoryRecord, readRecord } from './key-words.ts';
import { Shortened } from './shortened.tsx';

export type Seat = NodeView['rings'][number];

function RecordWords({ record, timeMs }: { record: DirectoryRecord; timeMs: number }): VNode {
  if (record.kind === 'home') {
    return (
      <span>
        {record.key} <span class="aside">is kept in</span> <SubChordLink subChord={record.home} />
      </span>
    );
  }

  const [turn, ...later] = record.turns;
  const hasBegun = turn && turn.fromMs <= timeMs;
  return (
    <span>
      <SubChordLink subChord={record.subChord} />{' '}
      {turn ? (
        <>
          <span class="aside">{hasBegun ? 'is' : 'will be'} reached through</span>{' '}
          <NodeLink node={turn.satelliteId} />{' '}
          <span class="aside">
            {hasBegun ? 'until' : 'from'}{' '}
            {momentOf(formatTime(hasBegun ? turn.toMs : turn.fromMs), timeMs)}
            {later.length > 0 && `, with ${countOf(later.length, 'later turn')} listed`}
          </span>
        </>
      ) : (
        <span class="aside">has no satellite listed</span>
      )}
    </span>
  );
}

function explainKeys({ subChord, stores, keyCount }: Seat): string {
  if (!stores) return 'None: it is a temporary node here, which only passes messages on.';
  if (keyCount === 0) return 'None falls to it at this time.';
  return subChord === null
    ? 'Its share of the directory, which says where to look.'
    : 'Its share of the data: each key and its value.';
}

export function HeldKeys({ seat, timeMs }: { seat: Seat; timeMs: number }): VNode {
  const rows = seat.keys.map(({ key, value, owner }) => {
    const record = seat.subChord === null ? readRecord(key, value, timeMs) : null;
    return (
      <li key={key} class="held-key spread">
        {record ? (
          <RecordWords record={record} timeMs={timeMs} />
        ) : (
          <span>
            {key} <span class="aside">=</span> {value}
          </span>
        )}
        <span class="muted" title={owner ? undefined : 'Kept in case its owner fails'}>
          {owner ? 'owner' : 'copy'}
        </span>
      </li>
    );
  });

  return (
    <>
      <h5>
        Keys <span class="aside">{seat.keyCount.toLocaleString('en')}</span>
      </h5>
      <p class="explains">{explainKeys(seat)}</p>
      <Shortened label="Keys" rows={rows} count={seat.keyCount} />
    </>
  );
}
