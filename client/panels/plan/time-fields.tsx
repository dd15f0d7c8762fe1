import type { VNode } from 'preact';
import { SECOND_MS } from '../../../server/common/time.ts';
import { dateAndClockOf, dateOf } from '../../state/time-text.ts';
import { countOf } from '../words.ts';
import { daysFromElements, startToSuit } from './catalogues.ts';
import { type Draft, UNIT_SECONDS, UNITS } from './draft.ts';
import { TextField } from './parts.tsx';
import { editDraft } from './plan-state.ts';
import { attempt, readDurationS, readStartMs } from './typed-values.ts';

/** As in a run's own warning about the age of its elements. */
const TRUSTED_DAYS = 3;

interface Props {
  readonly draft: Draft;
  readonly medianEpoch: string | undefined;
  readonly problems: ReadonlyMap<string, string>;
}

export function TimeFields({ draft, medianEpoch, problems }: Props): VNode {
  const { start, duration, unit } = draft;
  const startMs = attempt(() => readStartMs(start ?? ''));
  const durationS = attempt(() => readDurationS(duration, UNIT_SECONDS[unit]));

  return (
    <>
      <div class="plan-columns times">
        <label class="labelled" for="plan-start">
          <span>Start, UTC</span>
          <TextField
            name="start"
            value={start ?? ''}
            problems={problems}
            onInput={(text) => editDraft({ start: text })}
          />
        </label>
        <label class="labelled" for="plan-duration">
          <span>Duration</span>
          <TextField
            name="duration"
            value={duration}
            problems={problems}
            onInput={(text) => editDraft({ duration: text })}
          />
        </label>
        <select
          class="field"
          aria-label="Unit"
          value={unit}
          onChange={(event) => editDraft({ unit: UNITS[event.currentTarget.selectedIndex] })}
        >
          {UNITS.map((each) => (
            <option key={each}>{each}</option>
          ))}
        </select>
      </div>
      {typeof startMs === 'number' && typeof durationS === 'number' && (
        <p class="muted">
          Until {dateAndClockOf(startMs + durationS * SECOND_MS)} UTC
          {medianEpoch && ` · elements of ${dateOf(Date.parse(medianEpoch))}`}
        </p>
      )}
      {typeof startMs === 'number' && medianEpoch && (
        <AgeWarning
          startMs={startMs}
          durationMs={typeof durationS === 'number' ? durationS * SECOND_MS : 0}
          medianEpoch={medianEpoch}
        />
      )}
    </>
  );
}

interface AgeProps {
  readonly startMs: number;
  readonly durationMs: number;
  readonly medianEpoch: string;
}

function AgeWarning({ startMs, durationMs, medianEpoch }: AgeProps): VNode | null {
  const days = daysFromElements(medianEpoch, startMs, durationMs);
  if (days <= TRUSTED_DAYS) return null;

  const start = startToSuit(medianEpoch);
  const wouldHelp = daysFromElements(medianEpoch, readStartMs(start), durationMs) < days;
  return (
    <p class="plan-error">
      Up to {countOf(Math.ceil(10 * days) / 10, 'day')} from the elements, so positions will be off.{' '}
      {wouldHelp && (
        <button type="button" class="link" onClick={() => editDraft({ start })}>
          Start at {start}
        </button>
      )}
    </p>
  );
}
