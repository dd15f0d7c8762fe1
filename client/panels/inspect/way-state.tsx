// How a sub-chord reaches the sky now, and when that changes.
import type { VNode } from 'preact';
import type { WayEvent } from '../../../server/api/stream/protocol.ts';
import { formatTime } from '../../../server/common/time.ts';
import { countdownOf } from '../../state/time-text.ts';
import { useWorkspace } from '../../state/workspace.ts';
import { NodeLink, SubChordLink } from '../parts/links.tsx';
import { nameChange } from '../watch/way-words.ts';
import { momentOf } from './figures.ts';
import { Headline } from './headline.tsx';

const EXPLANATIONS = {
  served: null,
  merged: 'Every satellite overhead was full, so it shares one.',
  relayed: 'It has no satellite, but shared gateways lead to one.',
  outage: 'It has no way to the sky. Only local lookups work.',
  ground: 'This run has no satellites. Lookups reach other rings through shared gateways.',
};

function WayHeadline({ now: { way, host, satelliteId } }: { now: WayEvent }): VNode {
  if (host !== null) {
    return (
      <Headline mark={way}>
        {way === 'merged' ? 'Merged with' : 'Relayed through'} <SubChordLink subChord={host} />
      </Headline>
    );
  }
  if (way === 'ground') return <Headline mark="ground">A ring on the ground</Headline>;
  if (satelliteId === null) return <Headline mark="outage">Outage</Headline>;
  return (
    <Headline mark="served">
      Served by <NodeLink node={satelliteId} />
    </Headline>
  );
}

function Countdown({ now: { way, next } }: { now: WayEvent }): VNode {
  const { span } = useWorkspace().player.run;
  const clockMs = useWorkspace().player.readableMs.value;
  const time = next?.time ?? formatTime(span.toMs);
  const leftMs = Date.parse(time) - clockMs;
  if (!next && leftMs <= 0) return <p class="explains">The run ends here.</p>;

  const unchanged = way === 'outage' ? 'still in the outage' : 'with no change before';
  return (
    <p class="way-countdown">
      <span>{next ? nameChange(way, next.way) : 'The run ends'}</span>{' '}
      <strong>
        <span class="muted">in</span> {countdownOf(leftMs)}
      </strong>{' '}
      <span class="muted">
        at <time dateTime={time}>{momentOf(time, clockMs)}</time>
        {!next && `, ${unchanged}`}
      </span>
    </p>
  );
}

export function WayState({ now, isBlocked }: { now: WayEvent; isBlocked: boolean }): VNode {
  const { downSatellites } = useWorkspace().player;
  const hasFailed = now.satelliteId !== null && downSatellites.value.has(now.satelliteId);
  const explanation = EXPLANATIONS[now.way];

  return (
    <div class="lead">
      <WayHeadline now={now} />
      {hasFailed && <Headline mark="failed">The satellite has failed, unnoticed so far</Headline>}
      {isBlocked && <Headline mark="failed">A fault blocks the site from the sky</Headline>}
      {explanation && <p class="explains">{explanation}</p>}
      {now.way !== 'ground' && <Countdown now={now} />}
    </div>
  );
}
