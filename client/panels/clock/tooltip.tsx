import type { VNode } from 'preact';
import type { MarkView, StintView } from '../../../server/api/routes/timeline/row-view.ts';
import type { TimelineView } from '../../../server/api/routes/timeline/window.ts';
import type { Run } from '../../state/run.ts';
import { dateAndClockOf, rangeOf } from '../../state/time-text.ts';
import { durationOf, secondsBetween } from '../tables/figures.ts';
import { countOf } from '../words.ts';
import { markNear, rowIndexAt, stintNear, timeMsAt, type Viewport } from './layout.ts';

const FAULT_NAMES: Record<NonNullable<MarkView['fault']>, string> = {
  satellite: 'a satellite',
  plane: 'a plane',
  share: 'a share of the satellites',
  laser: 'a laser link',
  gateway: 'a gateway',
  'message-loss': 'message loss',
  'blocked-site': 'a blocked site',
};
const MARK_NAMES = {
  fault: 'Fault',
  recovery: 'Recovery',
  decay: 'A satellite decays',
  election: 'A new uplink gateway is elected',
};

export interface Point {
  readonly x: number;
  readonly y: number;
}

type Words = readonly [title: string, ...details: string[]];

function markWords({ time, kind, fault, subChord, count }: MarkView): Words {
  const what = fault === null ? '' : `: ${FAULT_NAMES[fault]}`;
  const where = subChord === null ? '' : `, ${subChord}`;
  const more = count > 1 ? [`And ${count - 1} more. Zoom in to see each.`] : [];
  return [MARK_NAMES[kind] + what + where, `${dateAndClockOf(Date.parse(time))} UTC`, ...more];
}

function wayWords({ way, satelliteId, host }: StintView, run: Run): string {
  if (way === 'outage') return 'outage';

  const satellite = satelliteId === null ? 'no satellite' : run.nameOf(satelliteId);
  if (way === 'served') return `served by ${satellite}`;
  return `${way === 'merged' ? 'merged with' : 'relayed through'} ${host}, on ${satellite}`;
}

function stintWords(subChord: string, stint: StintView, run: Run): Words {
  const range = rangeOf({ fromMs: Date.parse(stint.from), toMs: Date.parse(stint.to) });
  const when = `${range} UTC · ${durationOf(secondsBetween(stint.from, stint.to))}`;
  if (!stint.sum) return [`${subChord}: ${wayWords(stint, run)}`, when];

  const { count, outageS, hostedS } = stint.sum;
  const parts = [
    outageS > 0 && `In an outage for ${durationOf(outageS)}`,
    hostedS > 0 && `Merged or relayed for ${durationOf(hostedS)}`,
  ].filter((part) => part !== false);
  const title = `${subChord}: ${countOf(count - 1, 'change')}`;
  return [
    title,
    when,
    ...(parts.length > 0 ? parts : ['Served throughout']),
    'Zoom in to see each.',
  ];
}

interface Props {
  readonly point: Point;
  readonly viewport: Viewport;
  readonly timeline: TimelineView | null;
  readonly run: Run;
}

function wordsAt({ point: { x, y }, viewport, timeline, run }: Props): Words {
  const rowIndex = rowIndexAt(y, viewport);
  const subChord = rowIndex === null ? undefined : run.description.subChords.at(rowIndex)?.name;
  const row = timeline?.rows.find((each) => each.subChord === subChord);

  const mark = markNear((rowIndex === null ? timeline : row)?.marks ?? [], x, viewport);
  if (mark) return markWords(mark);

  const stint = row && stintNear(row, x, viewport);
  if (stint && stint.way !== 'ground') return stintWords(row.subChord, stint, run);
  return [`${dateAndClockOf(timeMsAt(x, viewport))} UTC`];
}

/** It stands over the timeline, and slides so that it never leaves it at either end. */
export function Tooltip(props: Props): VNode {
  const [title, ...details] = wordsAt(props);
  const { point, viewport } = props;
  const style = { left: `${point.x}px`, translate: `${(-100 * point.x) / viewport.widthPx}%` };

  return (
    <div class="timeline-tip" role="tooltip" style={style}>
      <strong>{title}</strong>
      {details.map((detail) => (
        <p key={detail} class="muted">
          {detail}
        </p>
      ))}
    </div>
  );
}
