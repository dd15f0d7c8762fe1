import type { VNode } from 'preact';
import { COVERAGE_ALPHA, COVERAGE_BANDS, type ScaledCoverage } from '../../globe/coverage-scale.ts';
import { useWorkspace } from '../../state/workspace.ts';
import { durationOf, secondsBetween } from '../tables/figures.ts';

const BAND_ALPHAS = Array.from(
  { length: COVERAGE_BANDS },
  (_, band) => (COVERAGE_ALPHA * (band + 1)) / COVERAGE_BANDS,
);

/** The coverage map's scale, and what it measures. */
export function CoverageKey({ coverage }: { coverage: ScaledCoverage }): VNode {
  const { map, measure, top } = coverage;
  const isShare = measure === 'coveredFractions';
  const isWhole = map.to === useWorkspace().player.run.description.to;
  const length = durationOf(secondsBetween(map.from, map.to));
  const span = isWhole ? 'the whole run' : `the run's first ${length}`;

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
        Above {map.maskDeg}°, in {map.cellDeg}° cells, over {span}, without faults
      </p>
    </figure>
  );
}
