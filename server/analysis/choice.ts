// What a handoff's policy had to choose from, worked out afterwards from the sky at that moment.
import { SECOND_MS } from '../common/time.ts';
import type { Handoff } from '../twin/run-result.ts';
import type { Scenario } from '../twin/scenario.ts';

export const CHOICE_RULES = ['longest', 'highest', 'fingers'] as const;
export type ChoiceRule = (typeof CHOICE_RULES)[number];

/** `full` is known only of a satellite that would otherwise have been taken. */
export const STANDINGS = ['chosen', 'leaving', 'failed', 'full', 'setting', 'other'] as const;
export type Standing = (typeof STANDINGS)[number];

/** A satellite above the site's mask. */
export interface Sighting {
  readonly satelliteId: number;
  readonly elevationDeg: number;
  readonly riseMs: number;
  readonly setMs: number;
  readonly isUp: boolean;
}

export interface Candidate extends Sighting {
  readonly standing: Standing;
  /** The rule would have preferred it, had it been up and had a free slot. */
  readonly isPassedOver: boolean;
}

export interface Choice {
  readonly handoff: Handoff;
  readonly rule: ChoiceRule;
  readonly overlapS: number;
  readonly runEndMs: number;
}

/** @param isFirst No satellite has served before, so there are no fingers to search. */
export function ruleOf(policy: Scenario['handoff']['policy'], isFirst: boolean): ChoiceRule {
  if (policy === 'highest-elevation') return 'highest';
  return policy === 'finger-table' && !isFirst ? 'fingers' : 'longest';
}

/** The best by the rule first; under `fingers`, the longest. */
export function rankCandidates(choice: Choice, inView: readonly Sighting[]): Candidate[] {
  const { handoff, rule } = choice;
  const scoreOf = ({ elevationDeg, setMs }: Sighting): number =>
    rule === 'highest' ? elevationDeg : setMs;
  const chosen = inView.find(({ satelliteId }) => satelliteId === handoff.to);
  const leaving = inView.find(({ satelliteId }) => satelliteId === handoff.from);

  const isPreferred = (sighting: Sighting): boolean => {
    if (!chosen) return handoff.reason !== 'blocked' && handoff.reason !== 'uplink-failure';
    return rule !== 'fingers' && scoreOf(sighting) > scoreOf(chosen);
  };
  const judge = (sighting: Sighting): Pick<Candidate, 'standing' | 'isPassedOver'> => {
    if (sighting === chosen) return { standing: 'chosen', isPassedOver: false };
    if (sighting === leaving) return { standing: 'leaving', isPassedOver: false };
    if (setsTooSoon(choice, sighting, leaving)) return { standing: 'setting', isPassedOver: false };

    const isPassedOver = isPreferred(sighting);
    if (!sighting.isUp) return { standing: 'failed', isPassedOver };
    return { standing: isPassedOver ? 'full' : 'other', isPassedOver };
  };

  return inView
    .toSorted((a, b) => scoreOf(b) - scoreOf(a))
    .map((sighting) => ({ ...sighting, ...judge(sighting) }));
}

function setsTooSoon(choice: Choice, { setMs }: Sighting, leaving: Sighting | undefined): boolean {
  const { handoff, overlapS, runEndMs } = choice;
  if (handoff.reason === 'higher') {
    return setMs < runEndMs && setMs - handoff.timeMs <= Math.round(overlapS * SECOND_MS);
  }
  const mustOutlast = handoff.reason === 'setting' || handoff.reason === 'decayed';
  return mustOutlast && leaving !== undefined && setMs <= leaving.setMs;
}
