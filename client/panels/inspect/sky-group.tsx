import './sky.css';
import { useComputed } from '@preact/signals';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { SubChordDescription, WayEvent } from '../../../server/api/stream/protocol.ts';
import { useWorkspace } from '../../state/workspace.ts';
import { NodeLink } from '../parts/links.tsx';
import { kilometresOf, momentOf } from './figures.ts';
import { Fold } from './fold.tsx';
import type { Prospect } from './prospect.ts';
import { followSky, type Sightings } from './sightings.ts';
import { type Sighting, SiteSky } from './sky-geometry.ts';
import { type Featured, SkyPlot } from './sky-plot.tsx';

interface Props {
  readonly site: SubChordDescription;
  readonly now: WayEvent;
  /** Null until it has come. */
  readonly prospect: Prospect | null;
}

function featuredOf({ way, satelliteId }: WayEvent, prospect: Prospect | null): Featured[] {
  const featured: Featured[] = [];
  if (satelliteId !== null && way !== 'relayed') {
    const part = way === 'served' ? 'serving' : 'shared';
    featured.push({ satelliteId, part, track: prospect?.present.skyTrack });
  }

  const next = prospect?.next;
  if (typeof next === 'object' && next.satelliteId !== null && next.way !== 'relayed') {
    featured.push({ satelliteId: next.satelliteId, part: 'next', track: next.skyTrack });
  }
  return featured;
}

function Elevation(props: { sightings: Sightings; satelliteId: number }): VNode {
  const text = useComputed(() => {
    const seen = props.sightings.value.find((each) => each.satelliteId === props.satelliteId);
    return seen ? `${Math.round(seen.elevationDeg)}° high` : 'not in this sky';
  });
  return <span class="muted">{text}</span>;
}

function PresentKey({ now, sightings }: { now: WayEvent; sightings: Sightings }): VNode {
  const { way, host, satelliteId } = now;
  return (
    <li class={host === null ? 'is-serving' : 'is-shared'}>
      <span class="aside">{host === null ? 'Serving' : 'Shared'}</span>
      {satelliteId === null ? <span>None</span> : <NodeLink node={satelliteId} />}
      {way === 'relayed' && <span class="muted">by relay</span>}
      {way !== 'relayed' && satelliteId !== null && (
        <Elevation key={satelliteId} sightings={sightings} satelliteId={satelliteId} />
      )}
    </li>
  );
}

function NextKey({ next }: { next: Prospect['next'] }): VNode {
  const shownMs = useWorkspace().player.askingMs.value;
  return (
    <li class="is-next">
      <span class="aside">Next</span>
      {next === 'unknown' && <span class="aside">…</span>}
      {next === 'none' && <span class="one-line">None in this run</span>}
      {typeof next === 'object' && next.satelliteId !== null && (
        <>
          <NodeLink node={next.satelliteId} />
          <span class="muted">{momentOf(next.from, shownMs)}</span>
        </>
      )}
    </li>
  );
}

/** The satellites in view, no more often than once a second of viewing. */
function useInView(sightings: Sightings): readonly Sighting[] {
  const { player } = useWorkspace();
  const askingMs = player.askingMs.value;
  return useMemo(() => sightings.peek().filter(({ isInView }) => isInView), [sightings, askingMs]);
}

function InViewTable({ inView }: { inView: readonly Sighting[] }): VNode {
  const down = useWorkspace().player.downSatellites.value;
  if (inView.length === 0) return <p class="state">No satellite is above the mask.</p>;

  return (
    <table class="figures in-view" aria-label="Satellites in view">
      <thead>
        <tr>
          <th>Satellite</th>
          <th title="Elevation">Elev.</th>
          <th title="Azimuth, clockwise from north">Azim.</th>
          <th>Range</th>
        </tr>
      </thead>
      <tbody>
        {inView.map(({ satelliteId, elevationDeg, azimuthDeg, rangeKm }) => (
          <tr key={satelliteId}>
            <td>
              <NodeLink node={satelliteId} />
              {down.has(satelliteId) && <span class="alarms">Failed</span>}
            </td>
            <td>{Math.round(elevationDeg)}°</td>
            <td>{Math.round(azimuthDeg) % 360}°</td>
            <td>{kilometresOf(rangeKm)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function InView({ sightings }: { sightings: Sightings }): VNode {
  const inView = useInView(sightings);
  return (
    <Fold title="Satellites in view" note={inView.length}>
      <InViewTable inView={inView} />
    </Fold>
  );
}

export function SkyGroup({ site, now, prospect }: Props): VNode {
  const { player } = useWorkspace();
  const sky = useMemo(() => new SiteSky(site), [site]);
  const sightings = useMemo(() => followSky(player, sky), [player, sky]);
  const mask = typeof site.maskDeg === 'number' ? `the ${site.maskDeg}° mask` : 'its skyline';

  return (
    <>
      <div class="group sky-group">
        <ul class="sky-key" aria-label="Serving and next satellite">
          <PresentKey now={now} sightings={sightings} />
          <NextKey next={prospect?.next ?? 'unknown'} />
        </ul>
        <SkyPlot sky={sky} sightings={sightings} featured={featuredOf(now, prospect)} />
        <p class="explains">The site’s sky. The grey band is below {mask}.</p>
      </div>
      <InView sightings={sightings} />
    </>
  );
}
