import { useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import type { ComparisonView } from '../../../server/api/routes/timeline/comparison.ts';
import { SECOND_MS } from '../../../server/common/time.ts';
import { apiUrl } from '../../state/api.ts';
import { useRemote } from '../../state/remote.ts';
import { useWorkspace } from '../../state/workspace.ts';
import { Awaited } from '../parts/awaited.tsx';
import { Differences, FigureTable } from './figure-table.tsx';
import { PairedLanes } from './paired-lanes.tsx';

const ROWS_PER_PAGE = 20;
const ZOOM = 3;
const SHORTEST_S = 10;
const ALIGNMENTS = [
  ['clock', 'By the clock'],
  ['start', 'From their starts'],
] as const;

/** What the timelines show, in the API's words. */
type Framing = Partial<Pick<ComparisonView, 'align' | 'fromS' | 'toS'>> & { firstRow: number };

interface ControlProps {
  readonly comparison: ComparisonView;
  readonly firstRow: number;
  reframe(framing: Partial<Framing>): void;
}

/** With the clock in its middle, as far as the axis allows. */
function zoomed(
  { runs, fromS, toS, lengthS }: ComparisonView,
  factor: number,
  clockMs: number,
): Partial<Framing> {
  const widthS = Math.ceil(Math.min(lengthS, Math.max(SHORTEST_S, (toS - fromS) / factor)));
  const clockS = (clockMs - Date.parse(runs[0].zero)) / SECOND_MS;
  const startS = Math.round(Math.max(0, Math.min(clockS - widthS / 2, lengthS - widthS)));
  return { fromS: startS, toS: startS + widthS };
}

function Controls({ comparison, firstRow, reframe }: ControlProps): VNode {
  const { timeMs } = useWorkspace().player;
  const { align, fromS, toS, lengthS, nextRow } = comparison;
  const zoom = (factor: number): void => reframe(zoomed(comparison, factor, timeMs.peek()));

  return (
    <div class="compare-controls">
      <h4>Timelines</h4>
      <div class="segmented">
        {ALIGNMENTS.map(([each, name]) => (
          <button
            key={each}
            type="button"
            aria-pressed={each === align}
            onClick={() => reframe({ align: each })}
          >
            {name}
          </button>
        ))}
      </div>
      <button
        type="button"
        class="button"
        disabled={toS - fromS <= SHORTEST_S}
        onClick={() => zoom(ZOOM)}
      >
        Closer
      </button>
      <button
        type="button"
        class="button"
        disabled={toS - fromS >= lengthS}
        onClick={() => zoom(1 / ZOOM)}
      >
        Wider
      </button>
      {firstRow > 0 && (
        <button
          type="button"
          class="button"
          onClick={() => reframe({ firstRow: firstRow - ROWS_PER_PAGE })}
        >
          Earlier rows
        </button>
      )}
      {nextRow !== null && (
        <button type="button" class="button" onClick={() => reframe({ firstRow: nextRow })}>
          More rows
        </button>
      )}
    </div>
  );
}

export function Comparison({ otherId }: { otherId: number }): VNode {
  const { id } = useWorkspace().player.run.description;
  const framing = useSignal<Framing>({ firstRow: 0 });
  const parameters = { with: otherId, limit: ROWS_PER_PAGE, ...framing.value };
  const remote = useRemote<ComparisonView>(apiUrl(`/runs/${id}/comparison`, parameters), otherId);

  const reframe = (change: Partial<Framing>): void => {
    // Another alignment is another axis, on which the window means nothing.
    const kept = change.align ? { firstRow: framing.value.firstRow } : framing.value;
    framing.value = { ...kept, ...change };
  };

  return (
    <Awaited remote={remote} what="the comparison">
      {(comparison) => (
        <>
          <div class="group compare-tables">
            <FigureTable {...comparison} />
            <Differences {...comparison} />
          </div>
          <div class="group">
            <Controls comparison={comparison} firstRow={framing.value.firstRow} reframe={reframe} />
            <PairedLanes {...comparison} />
          </div>
        </>
      )}
    </Awaited>
  );
}
