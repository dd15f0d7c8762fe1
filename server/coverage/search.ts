// Finds where a smooth curve lies above zero. It knows nothing of satellites.

/** A cursor on a curve over time. */
export interface Curve {
  readonly value: number;
  /** Per millisecond. */
  readonly slope: number;
  moveTo(timeMs: number): void;
}

export type OnStretch = (fromMs: number, toMs: number) => void;

/** Newton's method squares its error, so after a correction this small only microseconds remain. */
const LAST_CORRECTION_MS = 4;
const TURN_TOLERANCE_MS = 1;
const MOST_ITERATIONS = 60;

/**
 * Reports the stretches above zero, in order. The curve may have one peak or trough between the two
 * times. That is looked at whenever it could hide two crossings, so none is too brief to be found.
 */
export function findAbove(curve: Curve, fromMs: number, toMs: number, found: OnStretch): void {
  curve.moveTo(fromMs);
  const { value: fromValue, slope: fromSlope } = curve;
  curve.moveTo(toMs);
  const { value: toValue, slope: toSlope } = curve;

  if (fromValue > 0 && toValue > 0) {
    const hasTrough = fromSlope < 0 && toSlope > 0;
    const troughMs = hasTrough ? findTurn(curve, fromMs, fromSlope, toMs, toSlope) : toMs;
    if (curve.value > 0) {
      found(fromMs, toMs);
    } else {
      found(fromMs, findCrossing(curve, troughMs, fromMs, Number.NaN));
      found(findCrossing(curve, troughMs, toMs, Number.NaN), toMs);
    }
  } else if (fromValue > 0) {
    found(fromMs, findCrossing(curve, toMs, fromMs, toMs - toValue / toSlope));
  } else if (toValue > 0) {
    found(findCrossing(curve, fromMs, toMs, fromMs - fromValue / fromSlope), toMs);
  } else if (fromSlope > 0 && toSlope < 0) {
    const peakMs = findTurn(curve, fromMs, fromSlope, toMs, toSlope);
    if (curve.value <= 0) return;

    const riseMs = findCrossing(curve, fromMs, peakMs, fromMs - fromValue / fromSlope);
    found(riseMs, findCrossing(curve, toMs, peakMs, 2 * peakMs - riseMs));
  }
}

/**
 * The peak or trough between two times whose slopes differ in sign. The curve is left there.
 * This is the secant method, kept between the times by bisection.
 */
export function findTurn(
  curve: Curve,
  fromMs: number,
  fromSlope: number,
  toMs: number,
  toSlope: number,
): number {
  let beforeMs = fromMs;
  let afterMs = toMs;
  let latestMs = toMs;
  let latestSlope = toSlope;
  let nextMs = fromMs + ((toMs - fromMs) * fromSlope) / (fromSlope - toSlope);

  for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
    if (!(nextMs >= beforeMs && nextMs <= afterMs)) nextMs = (beforeMs + afterMs) / 2;
    curve.moveTo(nextMs);
    if (curve.slope * fromSlope > 0) beforeMs = nextMs;
    else afterMs = nextMs;

    const correctionMs = ((latestMs - nextMs) * curve.slope) / (curve.slope - latestSlope);
    latestMs = nextMs;
    latestSlope = curve.slope;
    if (Math.abs(correctionMs) < TURN_TOLERANCE_MS || afterMs - beforeMs < TURN_TOLERANCE_MS) break;
    nextMs += correctionMs;
  }
  return latestMs;
}

/** Newton's method, kept by bisection between a time below zero and one above, in either order. */
function findCrossing(curve: Curve, lowMs: number, highMs: number, guessMs: number): number {
  let belowMs = lowMs;
  let aboveMs = highMs;
  let timeMs = guessMs;

  for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
    if (!isBetween(timeMs, belowMs, aboveMs)) timeMs = (belowMs + aboveMs) / 2;
    curve.moveTo(timeMs);
    if (curve.value > 0) aboveMs = timeMs;
    else belowMs = timeMs;

    const correctionMs = -curve.value / curve.slope;
    timeMs += correctionMs;
    const isClose = Math.abs(correctionMs) < LAST_CORRECTION_MS;
    if (isClose && isBetween(timeMs, belowMs, aboveMs)) return timeMs;
  }
  return (belowMs + aboveMs) / 2;
}

function isBetween(timeMs: number, firstMs: number, secondMs: number): boolean {
  return (timeMs - firstMs) * (timeMs - secondMs) <= 0;
}
