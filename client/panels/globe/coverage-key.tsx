import type { VNode } from 'preact';
import { HOUR_MS, MINUTE_MS } from '../../../server/common/time.ts';
import { COVERAGE_ALPHA, COVERAGE_BANDS, type ScaledCoverage } from '../../globe/coverage-scale.ts';

const BAND_ALPHAS = Array.from(
  { length: COVERAGE_BANDS },
  (_, band) => (COVERAGE_ALPHA * (band + 1)) / COVERAGE_BANDS,
);

function lengthText(lengthMs: number): string {
  if (lengthMs % HOUR_MS === 0) return `${lengthMs / HOUR_MS} h`;
  return `${Number((lengthMs / MINUTE_MS).toFixed(1))} min`;
}

/** The coverage map's scale, and what it measures. */
export function CoverageKey({ coverage }: { coverage: ScaledCoverage }): VNode {
  const { map, measure, top } = coverage;
  const isShare = measure === 'coveredFraction';

  return (
    <figure class="coverage-key">
      <figcaption>{isShare ? 'Share of time covered' : 'Mean satellites in view'}</figcaption>
      <div class="bands">
        {BAND_ALPHAS.map((opacity) => (
          <span key={opacity} style={{ opacity }} />
        ))}
      </div>
      <p class="spread">
        <span>0</span>
        <span>{isShare ? `${Math.round(100 * top)} %` : top}</span>
      </p>
      <p>
        Above {map.maskDeg}°, in {map.cellDeg}° cells, over the run's first{' '}
        {lengthText(Date.parse(map.to) - Date.parse(map.from))}, without faults
      </p>
    </figure>
  );
}
