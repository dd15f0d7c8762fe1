import type { VNode } from 'preact';
import type { SatelliteView } from '../../../server/api/routes/inspection/satellite.ts';
import { dateAndClockOf } from '../../state/time-text.ts';
import { ageOf, kilometresOf, placeOf } from './figures.ts';

export function OrbitFacts({ satellite }: { satellite: SatelliteView }): VNode {
  const { elements, position } = satellite;

  return (
    <>
      <dl class="facts">
        {position && (
          <>
            <dt>Now over</dt>
            <dd>{placeOf(position)}</dd>
            <dt>Altitude, speed</dt>
            <dd>
              {kilometresOf(position.altitudeKm)}, {position.speedKmS.toFixed(2)} km/s
            </dd>
          </>
        )}
        <dt title="Perigee and apogee above the equator's radius, without the orbit's wobbles">
          Mean orbit
        </dt>
        <dd>
          {Math.round(elements.perigeeAltitudeKm).toLocaleString('en')} to{' '}
          {kilometresOf(elements.apogeeAltitudeKm)}
        </dd>
        <dt title="The orbit's tilt against the equator">Inclination</dt>
        <dd>{elements.inclinationDeg.toFixed(2)}°</dd>
        <dt title="The time that one revolution takes">Period</dt>
        <dd>{(elements.periodS / 60).toFixed(1)} min</dd>
        <dt title="0 is a circle">Eccentricity</dt>
        <dd>{elements.eccentricity.toFixed(5)}</dd>
        <dt>Element age</dt>
        <dd class={elements.old ? 'alarms' : undefined}>{ageOf(elements.ageDays)}</dd>
      </dl>
      <p class="explains">Elements as of {dateAndClockOf(Date.parse(elements.epoch))} UTC.</p>
      {elements.old && (
        <p class="explains alarms">
          That is too far from the clock to trust: a low satellite may be tens of kilometres off.
        </p>
      )}
    </>
  );
}
