import { computed, type ReadonlySignal } from '@preact/signals';
import { Fragment, type VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { PassDetails } from '../../../server/api/routes/reports/pass-details.ts';
import { formatTime } from '../../../server/common/time.ts';
import { apiUrl } from '../../state/api.ts';
import type { Player } from '../../state/player.ts';
import { useRemote } from '../../state/remote.ts';
import { clockBeside, dateOf } from '../../state/time-text.ts';
import type { SelectionOf } from '../../state/view.ts';
import { useWorkspace } from '../../state/workspace.ts';
import { Awaited } from '../parts/awaited.tsx';
import { InspectorFrame } from '../parts/inspector-frame.tsx';
import { NodeLink, SubChordLink } from '../parts/links.tsx';
import { replayPass } from './actions.ts';
import { CarrierField, carrierMhz } from './carrier.tsx';
import { bearingOf, degreesOf, durationOf, numberOf, secondsBetween, signedOf } from './figures.ts';
import { lengthOf } from './lists.ts';
import { type Curve, PassCurve } from './pass-curve.tsx';
import { dopplerKhzOf, pointAt, type TrackPoint, trackOf } from './pass-track.ts';
import './inspectors.css';

const MOST_TURNS_LISTED = 4;

const ELEVATION: Curve = {
  label: 'Elevation over the pass',
  axis: { domain: [0, 90], ticks: [0, 30, 60, 90], tickFormat: (deg: number) => `${deg}°` },
  heightOf: ({ elevationDeg }) => elevationDeg,
};

function dopplerCurve(frequencyMhz: number): Curve {
  return {
    label: `Doppler shift over the pass, in kHz at ${frequencyMhz} MHz`,
    axis: { nice: true, zero: true },
    heightOf: (point) => dopplerKhzOf(point, frequencyMhz),
  };
}

const READINGS = {
  elevation: ({ elevationDeg }: TrackPoint) => degreesOf(elevationDeg),
  doppler: (point: TrackPoint) => `${signedOf(dopplerKhzOf(point, carrierMhz.value), 2)} kHz`,
  azimuth: ({ azimuthDeg }: TrackPoint) => bearingOf(azimuthDeg),
  range: ({ rangeKm }: TrackPoint) => `${numberOf(rangeKm)} km`,
  rangeRate: ({ rangeRateKmS }: TrackPoint) => `${signedOf(rangeRateKmS, 2)} km/s`,
  light: ({ sunlit }: TrackPoint) => (sunlit ? 'In sunlight' : 'In the Earth’s shadow'),
};

type Readings = Record<keyof typeof READINGS, ReadonlySignal<string>>;

/** As signals, which change their text in place without a render. */
function readingsOf(player: Player, track: readonly TrackPoint[]): Readings {
  const timeMs = computed(
    () => (player.isPlaying.value ? player.wholeSecondMs : player.timeMs).value,
  );
  const point = computed(() => pointAt(track, timeMs.value));
  const read = (name: keyof Readings): ReadonlySignal<string> =>
    computed(() => (point.value ? READINGS[name](point.value) : '–'));

  return {
    elevation: read('elevation'),
    doppler: read('doppler'),
    azimuth: read('azimuth'),
    range: read('range'),
    rangeRate: read('rangeRate'),
    light: read('light'),
  };
}

export function PassInspector({ selection }: { selection: SelectionOf<'pass'> }): VNode {
  const { run } = useWorkspace().player;
  const { subChord, satelliteId, riseMs } = selection;
  const parameters = { subChord, satellite: satelliteId, at: formatTime(riseMs) };
  const remote = useRemote<PassDetails>(
    apiUrl(`/runs/${run.description.id}/passes/details`, parameters),
  );

  return (
    <InspectorFrame kind="Pass" title={`${run.nameOf(satelliteId)} over ${subChord}`}>
      <Awaited remote={remote} what="the pass">
        {(pass) => <Pass pass={pass} />}
      </Awaited>
    </InspectorFrame>
  );
}

function Pass({ pass }: { pass: PassDetails }): VNode {
  const workspace = useWorkspace();
  const { player } = workspace;
  const frequencyMhz = carrierMhz.value;
  const track = useMemo(() => trackOf(pass.samples), [pass]);
  const doppler = useMemo(() => dopplerCurve(frequencyMhz), [frequencyMhz]);
  const now = useMemo(() => readingsOf(player, track), [player, track]);
  const servedS = pass.turns.reduce((sum, { from, to }) => sum + secondsBetween(from, to), 0);

  return (
    <>
      <div class="inspector-lead">
        <span class={servedS > 0 ? 'pass-served' : 'muted'}>
          {servedS > 0 ? `Serves for ${durationOf(servedS)}` : 'Does not serve in this pass'}
        </span>
        <button type="button" class="button" onClick={() => replayPass(workspace, pass)}>
          Replay
        </button>
      </div>
      <section class="group pass-group">
        <h4 class="spread">
          Elevation <span data-reading="elevation">{now.elevation}</span>
        </h4>
        <PassCurve pass={pass} track={track} curve={ELEVATION} />
        <h4 class="spread">
          Doppler shift, kHz <span data-reading="doppler">{now.doppler}</span>
        </h4>
        <PassCurve pass={pass} track={track} curve={doppler} />
        <CarrierField />
      </section>
      <section class="group">
        <h4>At the clock</h4>
        <dl class="facts">
          <dt>Azimuth</dt>
          <dd>{now.azimuth}</dd>
          <dt>Range</dt>
          <dd>{now.range}</dd>
          <dt>Range rate</dt>
          <dd>{now.rangeRate}</dd>
          <dt>Satellite</dt>
          <dd>{now.light}</dd>
        </dl>
      </section>
      <PassFacts pass={pass} />
    </>
  );
}

function PassFacts({ pass }: { pass: PassDetails }): VNode {
  const riseMs = Date.parse(pass.rise);
  const clock = (time: string): string => clockBeside(Date.parse(time), riseMs);
  const unlisted = pass.turns.length - MOST_TURNS_LISTED;

  return (
    <section class="group">
      <h4>The pass, {dateOf(riseMs)} UTC</h4>
      <dl class="facts">
        <dt>Satellite</dt>
        <dd>
          <NodeLink node={pass.satelliteId} />
        </dd>
        <dt>Sub-chord</dt>
        <dd>
          <SubChordLink subChord={pass.subChord} />
        </dd>
        <dt>{pass.clippedStart ? 'Run begins' : 'Rise'}</dt>
        <dd>{`${clock(pass.rise)} at ${bearingOf(pass.riseAzimuthDeg)}`}</dd>
        <dt>Peak</dt>
        <dd>{`${clock(pass.peak)}, ${degreesOf(pass.peakElevationDeg)} high`}</dd>
        <dt>{pass.clippedEnd ? 'Run ends' : 'Set'}</dt>
        <dd>{`${clock(pass.set)} at ${bearingOf(pass.setAzimuthDeg)}`}</dd>
        <dt>Lasts</dt>
        <dd>{lengthOf(secondsBetween(pass.rise, pass.set), pass)}</dd>
        {pass.turns.slice(0, MOST_TURNS_LISTED).map(({ from, to }) => (
          <Fragment key={from}>
            <dt>Serves</dt>
            <dd>{`${clock(from)} to ${clock(to)}`}</dd>
          </Fragment>
        ))}
      </dl>
      {unlisted > 0 && <p class="muted inspector-note">It serves {unlisted} more times.</p>}
    </section>
  );
}
