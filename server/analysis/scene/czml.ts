// The packets of a run for a Cesium viewer. None has a `description`, which the viewer shows as
// HTML, and no id holds a user's text, in which `#` would break a reference.
import { formatTime, SECOND_MS, type TimeSpan } from '../../common/time.ts';
import type { Orbit } from '../../orbit/orbit.ts';
import { type Scene, sampleTimesMs } from './scene.ts';

const INTERPOLATION_DEGREE = 7;
const CLOCK_SPEED = 30;
const SATELLITE_COLOUR = { rgba: [210, 225, 255, 255] };
const SITE_COLOUR = { rgba: [255, 190, 80, 255] };
const LINK_COLOUR = { rgba: [90, 220, 170, 255] };

/** A stretch in which one satellite serves a sub-chord. */
export interface Service extends TimeSpan {
  readonly subChord: string;
}

/** The document's own packet, and the sites. */
export function openingPackets({ name, span, subChords }: Scene): object[] {
  const clock = {
    interval: intervalOf(span),
    currentTime: formatTime(span.fromMs),
    multiplier: CLOCK_SPEED,
    range: 'LOOP_STOP',
    step: 'SYSTEM_CLOCK_MULTIPLIER',
  };
  const sites = subChords.map((site, index) => ({
    id: `site/${index}`,
    name: site.name,
    position: { cartographicDegrees: [site.lonDeg, site.latDeg, site.heightM] },
    point: { pixelSize: 8, color: SITE_COLOUR },
    label: { text: site.name, font: '14px sans-serif', pixelOffset: { cartesian2: [0, -18] } },
  }));
  return [{ id: 'document', version: '1.0', name, clock }, ...sites];
}

/** A satellite and its links; none if it does not fly in the scene's span. */
export function satellitePackets(
  orbit: Orbit,
  services: readonly Service[],
  { span, subChords }: Scene,
): object[] {
  const timesMs = sampleTimesMs(orbit, span, INTERPOLATION_DEGREE);
  if (timesMs.length === 0) return [];

  const { id } = orbit.elementSet;
  const satellite = {
    id: `satellite/${id}`,
    name: orbit.elementSet.name ?? String(id),
    availability: intervalOf({ fromMs: timesMs[0], toMs: timesMs[timesMs.length - 1] }),
    position: sampledPosition(orbit, timesMs),
    point: { pixelSize: 4, color: SATELLITE_COLOUR },
  };

  const links = subChords.flatMap(({ name }, index) => {
    const served = services.filter(({ subChord }) => subChord === name);
    if (served.length === 0) return [];
    return {
      id: `link/${index}/${id}`,
      name: `${name} to ${satellite.name}`,
      availability: served.map(intervalOf),
      polyline: {
        positions: { references: [`site/${index}#position`, `${satellite.id}#position`] },
        arcType: 'NONE',
        width: 2,
        material: { solidColor: { color: LINK_COLOUR } },
      },
    };
  });
  return [satellite, ...links];
}

/** Earth-fixed, because Cesium's inertial frame is not SGP4's and needs tables of its own. */
function sampledPosition(orbit: Orbit, timesMs: readonly number[]): object {
  const [epochMs] = timesMs;
  const cartesian = timesMs.flatMap((timeMs) => {
    const positionKm = orbit.ecefKmAt(timeMs);
    if (!positionKm) return [];
    const positionM = [positionKm.x, positionKm.y, positionKm.z].map((km) => Math.round(km * 1000));
    return [(timeMs - epochMs) / SECOND_MS, ...positionM];
  });

  return {
    epoch: formatTime(epochMs),
    referenceFrame: 'FIXED',
    interpolationAlgorithm: 'LAGRANGE',
    interpolationDegree: INTERPOLATION_DEGREE,
    cartesian,
  };
}

function intervalOf({ fromMs, toMs }: TimeSpan): string {
  return `${formatTime(fromMs)}/${formatTime(toMs)}`;
}
