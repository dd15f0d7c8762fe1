import { useComputed } from '@preact/signals';
import type { VNode } from 'preact';
import type { SatelliteView } from '../../../server/api/routes/inspection/satellite.ts';
import type { WayEvent } from '../../../server/api/stream/protocol.ts';
import { useWorkspace } from '../../state/workspace.ts';
import { SubChordLink } from '../parts/links.tsx';
import { momentOf } from './figures.ts';
import { Headline } from './headline.tsx';

const DUTIES = [
  ['served', 'Serving'],
  ['merged', 'Shared in a merge by'],
  ['relayed', 'Reached by relay from'],
] as const;

interface Props {
  readonly satelliteId: number;
  /** Null until it has come. It may be a little behind the clock. */
  readonly satellite: SatelliteView | null;
}

function Duties({ ways }: { ways: readonly WayEvent[] }): VNode {
  const lines = DUTIES.map(([kind, words]) => {
    const names = ways.filter(({ way }) => way === kind).map(({ subChord }) => subChord);
    return (
      names.length > 0 && (
        <Headline key={kind} mark={kind}>
          {words}{' '}
          {names
            .sort()
            .map((name, index) => [index > 0 && ', ', <SubChordLink key={name} subChord={name} />])}
        </Headline>
      )
    );
  });
  return <>{lines}</>;
}

function describeFailure({ failure, time }: SatelliteView): string {
  if (!failure) return '';
  const at = (moment: string): string => momentOf(moment, Date.parse(time));
  const end =
    failure.to === null ? 'does not recover in this run' : `recovers at ${at(failure.to)}`;
  return `It failed at ${at(failure.from)}, and ${end}.`;
}

function NextTurn({ satellite: { nextTurn, time } }: { satellite: SatelliteView }): VNode {
  if (!nextTurn) return <p class="explains">It has no further turn to serve in this run.</p>;
  return (
    <p class="explains">
      Next serves <SubChordLink subChord={nextTurn.subChord} /> at{' '}
      {momentOf(nextTurn.time, Date.parse(time))}.
    </p>
  );
}

export function SatelliteState({ satelliteId, satellite }: Props): VNode {
  const { player } = useWorkspace();
  const isDown = useComputed(() => player.downSatellites.value.has(satelliteId)).value;
  const ways = [...player.ways.value.values()].filter((way) => way.satelliteId === satelliteId);

  if (satellite && !satellite.position) {
    return (
      <>
        <Headline mark="failed">Decayed</Headline>
        <p class="explains">By its elements it has re-entered, so it takes no part.</p>
      </>
    );
  }
  if (isDown) {
    return (
      <>
        <Headline mark="failed">{satellite?.failure ? 'Failed' : 'Down'}</Headline>
        <Duties ways={ways} />
        <p class="explains">
          {satellite && describeFailure(satellite)}
          {ways.length > 0 && ' It counts as serving until its silence is noticed.'}
        </p>
      </>
    );
  }
  return (
    <>
      {ways.length === 0 && <Headline mark="idle">Up, and serving no sub-chord</Headline>}
      <Duties ways={ways} />
      {satellite && <NextTurn satellite={satellite} />}
    </>
  );
}
