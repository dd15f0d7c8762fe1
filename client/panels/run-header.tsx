import type { VNode } from 'preact';
import type { Run } from '../state/run.ts';
import { countOf } from './words.ts';

export function RunHeader({ run }: { run: Run }): VNode {
  const { id, name, satellites, subChords, warnings } = run.description;

  return (
    <header class="run-header">
      <p class="brand">
        <img src="/icon.svg" alt="" width="20" height="20" />
        Skychord
      </p>
      <h1 title={name}>{name}</h1>
      <p class="muted">
        Run {id} · {countOf(satellites.length, 'satellite')} ·{' '}
        {countOf(subChords.length, 'sub-chord')}
      </p>
      {warnings.length > 0 && (
        <details class="panel warnings" open>
          <summary>{countOf(warnings.length, 'warning')}</summary>
          <ul>
            {warnings.map((warning) => (
              <li key={warning}>{warning}</li>
            ))}
          </ul>
        </details>
      )}
    </header>
  );
}
