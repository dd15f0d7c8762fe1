// Why a handoff happened and why its satellite was chosen, in sentences.
import type {
  CandidateView,
  HandoffDetails,
} from '../../../server/api/routes/reports/handoff-schema.ts';
import { SECOND_MS } from '../../../server/common/time.ts';
import { degreesOf, durationOf, numberOf, secondsBetween } from './figures.ts';

type NameOf = (satelliteId: number) => string;

export const KIND_NAMES: Readonly<Record<HandoffDetails['kind'], string>> = {
  acquire: 'Acquisition',
  handoff: 'Handoff',
  loss: 'Loss',
};

export const REASON_NAMES: Readonly<Record<HandoffDetails['reason'], string>> = {
  start: 'Run begins',
  risen: 'Now available',
  setting: 'Satellite sets',
  decayed: 'Satellite decays',
  higher: 'Higher satellite',
  split: 'Merge ends',
  failure: 'Satellite fails',
  blocked: 'Site blocked',
  'uplink-failure': 'Uplink lost',
  'no-coverage': 'No coverage',
  'no-slot': 'No free slot',
};

export function explainCause(handoff: HandoffDetails, nameOf: NameOf): string {
  const { subChord, from, to, reason, settings, inView } = handoff;
  const incoming = to === null ? '' : nameOf(to);
  if (from === null) return explainAcquisition(handoff, incoming);

  const outgoing = nameOf(from);
  const leaving = inView.find(({ satelliteId }) => satelliteId === from);
  const chosen = inView.find(({ satelliteId }) => satelliteId === to);
  const noticed = `${subChord} noticed after ${durationOf(settings.detectS)}`;
  const takeover = to === null ? '' : ` ${incoming} took over.`;

  switch (reason) {
    case 'failure':
      return `${outgoing} failed while it was serving, and ${noticed}.${takeover}`;
    case 'blocked':
      return `The site’s view of the sky was blocked. ${noticed}, and let ${outgoing} go.`;
    case 'uplink-failure': {
      const named = handoff.election ? `, ${handoff.election.formerGateway},` : '';
      return `The only gateway with a link to the sky${named} failed or left. ${noticed}, and lost ${outgoing}.`;
    }
    case 'decayed':
      return `${outgoing} was at the end of its life, as its orbit decayed.${takeover}`;
    case 'higher': {
      const [highDeg, lowDeg] = [chosen?.elevationDeg ?? 0, handoff.fromElevationDeg ?? 0];
      const { hysteresisDeg } = settings;
      const margin = hysteresisDeg > 0 ? `, by more than the ${hysteresisDeg}° required` : '';
      return [
        'This policy looks for a higher satellite every 15 s.',
        `${incoming}, at ${degreesOf(highDeg)}, stood higher than`,
        `${outgoing} at ${degreesOf(lowDeg)}${margin}.`,
      ].join(' ');
    }
    default: {
      const setting = leaving ? `was ${durationOf(leaving.remainingS)} from sinking` : 'sank';
      return `${outgoing} ${setting} too low for ${subChord} to use.${takeover}`;
    }
  }
}

function explainAcquisition(handoff: HandoffDetails, incoming: string): string {
  const { subChord, reason, opening, election, previousTime, time } = handoff;
  if (opening === null) return `The run begins here, with ${incoming} already in view.`;

  const wait =
    previousTime === null ? 'so far' : `for ${durationOf(secondsBetween(previousTime, time))}`;
  const before = `${subChord} had been without a satellite of its own ${wait}.`;
  const change = {
    rose: `${incoming} rose high enough to use`,
    recovered: `${incoming} came back from a failure`,
    unblocked: `the site’s view of the sky cleared, with ${incoming} in it`,
    elected: `${election?.gateway} was elected to take over the link to the sky from ${election?.formerGateway}, with ${incoming} in view`,
    'slot-freed': `a slot came free on ${incoming}, which was already in view`,
  }[opening];
  const split =
    reason === 'split' ? ` So ${subChord} split off from the sub-chord it had merged with.` : '';
  return `${before} Then ${change}.${split}`;
}

/** For a loss, why no satellite was chosen, and what became of the sub-chord. */
export function explainChoice(handoff: HandoffDetails, nameOf: NameOf): string {
  const chosen = handoff.inView.find(({ standing }) => standing === 'chosen');
  if (!chosen) return `${explainShortage(handoff, nameOf)} ${explainAftermath(handoff)}`;

  const name = nameOf(chosen.satelliteId);
  const others = handoff.inView.filter((each) => each !== chosen && each.standing !== 'leaving');
  if (others.length === 0) return `${name} was the only choice. It ${outlookOf(chosen)}.`;

  const sentences = [ruleOf(handoff)];
  const runnerUp = others.find(({ standing }) => standing === 'other');
  if (handoff.rule === 'highest') {
    const next =
      runnerUp && `, and ${nameOf(runnerUp.satelliteId)} at ${degreesOf(runnerUp.elevationDeg)}`;
    sentences.push(`${name} stood at ${degreesOf(chosen.elevationDeg)}${next ?? ''}.`);
  } else {
    sentences.push(`${name} ${outlookOf(chosen)}.`);
    if (runnerUp && handoff.rule === 'longest') sentences.push(compareStay(runnerUp, nameOf));
  }

  const passedOver = others.filter((each) => each.passedOver);
  if (passedOver.length > 0) {
    const merit = handoff.rule === 'highest' ? 'stood higher' : 'would have stayed longer';
    sentences.push(`${subjectOf(passedOver, nameOf)} ${merit}, but ${obstacleOf(passedOver)}.`);
  }

  const setting = others.filter(
    (each) => each.standing === 'setting' && each.elevationDeg > chosen.elevationDeg,
  );
  if (handoff.rule === 'highest' && setting.length > 0) {
    sentences.push(`${subjectOf(setting, nameOf)} stood higher, but would soon have set.`);
  }
  return sentences.join(' ');
}

function ruleOf({ rule, settings }: HandoffDetails): string {
  if (rule === 'highest') return 'The policy takes the satellite that stands highest.';
  if (rule === 'fingers') {
    return [
      'The policy searches the last satellite’s fingers (its short cuts round the main chord),',
      'then its successors’, for a satellite in view, preferring one that serves nobody.',
      'If it finds none, it takes the one that stays longest.',
    ].join(' ');
  }
  return settings.policy === 'finger-table'
    ? 'With no earlier satellite whose fingers it could search, the policy takes the one that stays in view longest.'
    : 'The policy takes the satellite that stays in view longest.';
}

function outlookOf({ remainingS, clippedEnd }: CandidateView): string {
  return clippedEnd ? 'stayed in view until the run’s end' : `had ${durationOf(remainingS)} left`;
}

function compareStay(
  { satelliteId, remainingS, clippedEnd }: CandidateView,
  nameOf: NameOf,
): string {
  return clippedEnd
    ? `So did ${nameOf(satelliteId)}, and a tie goes to the one that rose first.`
    : `The next best, ${nameOf(satelliteId)}, had ${durationOf(remainingS)}.`;
}

function subjectOf(candidates: readonly CandidateView[], nameOf: NameOf): string {
  const { length } = candidates;
  return length === 1 ? nameOf(candidates[0].satelliteId) : `${numberOf(length)} others`;
}

function obstacleOf(candidates: readonly CandidateView[]): string {
  const failed = candidates.filter(({ standing }) => standing === 'failed').length;
  if (failed === 0) return 'had no free slot';
  return failed === candidates.length ? 'had failed' : 'had failed or had no free slot';
}

function explainShortage({ reason, inView, election }: HandoffDetails, nameOf: NameOf): string {
  if (reason === 'blocked') return 'A blocked site can hear no satellite.';
  if (reason === 'uplink-failure') {
    const outcome = election
      ? `${election.gateway} was elected ${durationOf(election.latencyMs / SECOND_MS)} after the last one went.`
      : 'None was elected before the run’s end.';
    return `Without an uplink gateway a site can hear no satellite. ${outcome}`;
  }

  const passedOver = inView.filter((each) => each.passedOver);
  if (passedOver.length === 0) return 'No other usable satellite was in view.';
  const verb = passedOver.length === 1 ? 'was' : 'were';
  return `${subjectOf(passedOver, nameOf)} ${verb} in view, but ${obstacleOf(passedOver)}.`;
}

function explainAftermath({ subChord, fallback, time, nextTime }: HandoffDetails): string {
  const end =
    nextTime === null
      ? 'It had no satellite of its own for the rest of the run.'
      : `It had a satellite of its own again ${durationOf(secondsBetween(time, nextTime))} later.`;

  if (fallback === null) return `An outage began: ${subChord} had no way to the sky. ${end}`;
  return fallback.way === 'merged'
    ? `${subChord} merged with ${fallback.host}, to share its satellite. ${end}`
    : `${subChord} reached the sky over shared gateways, through ${fallback.host}. ${end}`;
}
