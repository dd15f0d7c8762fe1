import type { CoverageMapView } from '../../server/api/routes/sky/coverage.ts';

export const COVERAGE_BANDS = 5;
/** The opacity of the top band, which still lets the coasts through. */
export const COVERAGE_ALPHA = 0.5;

const ROUND_STEPS = [1, 2, 3, 4, 5, 6, 8, 10];
/** Once this share of the cells is always covered, a map of time covered is a plain sheet. */
const SATURATED_SHARE = 0.5;

/** A coverage map as the page shows it: one measure, in equal bands from 0 to `top`. */
export interface ScaledCoverage {
  readonly map: CoverageMapView;
  readonly measure: 'coveredFractions' | 'meansInView';
  readonly top: number;
}

export function scaleCoverage(map: CoverageMapView): ScaledCoverage {
  const alwaysCovered = map.coveredFractions.filter((fraction) => fraction === 1).length;
  const isSaturated = alwaysCovered > SATURATED_SHARE * map.coveredFractions.length;
  const measure = isSaturated ? 'meansInView' : 'coveredFractions';

  const leastBand = Math.max(0.01, Math.max(...map[measure]) / COVERAGE_BANDS);
  const decade = 10 ** Math.floor(Math.log10(leastBand));
  const step = ROUND_STEPS.find((each) => each * decade >= leastBand) ?? 10;
  return { map, measure, top: Number((step * decade * COVERAGE_BANDS).toPrecision(3)) };
}
