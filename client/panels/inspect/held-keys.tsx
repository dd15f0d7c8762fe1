import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { NodeView } from '../../../server/api/node-view.ts';
import { formatTime } from '../../../server/common/time.ts';
import { NodeLink, SubChordLink } from '../parts/links.tsx';
import { countOf } from '../words.ts';
import { momentOf } from './figures.ts';
import { type DirectoryRecord, readRecord } from './key-words.ts';

const FIRST_LISTED = 5;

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
    : 'Its share of the data. A sensor’s value is its gateway.';
}

export function HeldKeys({ seat, timeMs }: { seat: Seat; timeMs: number }): VNode {
  const [showsAll, setShowsAll] = useState(false);
  const { subChord, keys, keyCount } = seat;
  const listed = showsAll ? keys : keys.slice(0, FIRST_LISTED);

  return (
    <>
      <h5>
        Keys <span class="aside">{keyCount.toLocaleString('en')}</span>
      </h5>
      <p class="explains">{explainKeys(seat)}</p>
      <ul class="held-keys" aria-label="Keys">
        {listed.map(({ key, value, isOwner }) => {
          const record = subChord === null ? readRecord(key, value, timeMs) : null;
          return (
            <li key={key} class="spread">
              {record ? (
                <RecordWords record={record} timeMs={timeMs} />
              ) : (
                <span>
                  {key} <span class="aside">=</span> {value}
                </span>
              )}
              <span class="muted" title={isOwner ? undefined : 'Kept in case its owner fails'}>
                {isOwner ? 'owner' : 'copy'}
              </span>
            </li>
          );
        })}
      </ul>
      {keys.length > FIRST_LISTED && (
        <button type="button" class="link more" onClick={() => setShowsAll(!showsAll)}>
          {showsAll && 'Show fewer'}
          {!showsAll && `Show ${keyCount > keys.length ? 'the first' : 'all'} ${keys.length}`}
        </button>
      )}
    </>
  );
}
