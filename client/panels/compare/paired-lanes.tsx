import { useComputed } from '@preact/signals';
import type { VNode } from 'preact';
import type { ComparisonView } from '../../../server/api/routes/timeline/comparison.ts';
import type { MarkView, StintView } from '../../../server/api/routes/timeline/row-view.ts';
import { SECOND_MS, type TimeSpan } from '../../../server/common/time.ts';
import { WAY_COLOURS } from '../../palette.ts';
import { rangeOf } from '../../state/time-text.ts';
import { useWorkspace } from '../../state/workspace.ts';
import { ticksOf } from '../clock/axis.ts';
import { lengthOf, shareOf } from '../clock/time-window.ts';
import { countOf } from '../words.ts';

const MOST_TICKS = 7;

/** The window, in one run's own time. */
function windowOf({ runs, fromS, toS }: ComparisonView, side: number): TimeSpan {
  const zeroMs = Date.parse(runs[side].zero);
  return { fromMs: zeroMs + fromS * SECOND_MS, toMs: zeroMs + toS * SECOND_MS };
}

function percentAt(timeMs: number, window: TimeSpan): string {
  return `${100 * shareOf(timeMs, window)}%`;
}

function Stint({ stint, window }: { stint: StintView; window: TimeSpan }): VNode {
  const span = { fromMs: Date.parse(stint.from), toMs: Date.parse(stint.to) };
  const { way, sum, satelliteId } = stint;
  const what = sum
    ? `${sum.count} short stints, at worst ${way}`
    : [way, satelliteId ?? []].flat().join(': ');
  const style = {
    left: percentAt(span.fromMs, window),
    width: `${(100 * lengthOf(span)) / lengthOf(window)}%`,
    color: `var(--${WAY_COLOURS[way]})`,
  };
  return (
    <i
      class={sum ? `is-${way} is-sum` : `is-${way}`}
      style={style}
      title={`${rangeOf(span)}, ${what}`}
    />
  );
}

function Mark({ mark, window }: { mark: MarkView; window: TimeSpan }): VNode {
  const title = [countOf(mark.count, mark.kind), mark.fault, mark.subChord]
    .filter(Boolean)
    .join(', ');
  const style = { left: percentAt(Date.parse(mark.time), window) };
  return <b class={`is-${mark.kind}`} style={style} title={title} />;
}

function Playhead({ window }: { window: TimeSpan }): VNode {
  const { timeMs } = useWorkspace().player;
  const style = useComputed(() => `left: ${percentAt(timeMs.value, window)}`);
  return <i class="compare-playhead" style={style} />;
}

function Pair({
  name,
  runs,
  lanes,
}: {
  name: string;
  runs: ComparisonView['runs'];
  lanes: (VNode[] | null)[];
}): VNode {
  return (
    <li aria-label={name}>
      <span class="one-line" title={name}>
        {name}
      </span>
      {lanes.map((lane, side) => [
        <span key="run" class="muted">
          {runs[side].id}
        </span>,
        <div key="lane" class="compare-lane">
          {lane ?? <span class="muted">Not in this run</span>}
        </div>,
      ])}
    </li>
  );
}

/** Each sub-chord's two lanes, one over the other. A click takes the run on show to that moment. */
export function PairedLanes(comparison: ComparisonView): VNode {
  const { player } = useWorkspace();
  const { runs, rows, align } = comparison;
  const windows = runs.map((_, side) => windowOf(comparison, side));
  const [own] = windows;
  const axes = own.fromMs === windows[1].fromMs ? [own] : windows;

  const seek = ({ currentTarget, clientX }: PointerEvent): void => {
    if (!(currentTarget instanceof Element)) return;
    const box = currentTarget.querySelector('.compare-overlay')?.getBoundingClientRect();
    if (!box || clientX < box.left) return;
    const { fromMs, toMs } = player.run.span;
    const timeMs = own.fromMs + (lengthOf(own) * (clientX - box.left)) / box.width;
    player.seek(Math.round(Math.min(toMs, Math.max(fromMs, timeMs))));
  };
  const marks = runs.map((run, side) =>
    run.marks.map((mark, index) => <Mark key={index} mark={mark} window={windows[side]} />),
  );

  return (
    <div class="compare-lanes" onPointerDown={seek}>
      {axes.map((axis, side) => (
        <div key={side} class="compare-axis">
          <span>{axes.length > 1 ? `Run ${runs[side].id}, UTC` : 'UTC'}</span>
          <div>
            {ticksOf(axis, MOST_TICKS).map(({ timeMs, text }) => (
              <time key={timeMs} style={{ left: percentAt(timeMs, axis) }}>
                {text}
              </time>
            ))}
          </div>
        </div>
      ))}
      <ul aria-label="Timelines">
        {marks.flat().length > 0 && <Pair name="Faults" runs={runs} lanes={marks} />}
        {rows.map(({ subChord, stints }) => {
          const lanes = stints.map(
            (lane, side) =>
              lane?.map((stint) => (
                <Stint key={stint.from} stint={stint} window={windows[side]} />
              )) ?? null,
          );
          return <Pair key={subChord} name={subChord} runs={runs} lanes={lanes} />;
        })}
      </ul>
      <div class="compare-overlay">
        <Playhead key={`${align} ${own.fromMs} ${own.toMs}`} window={own} />
      </div>
    </div>
  );
}
