import { useComputed, useSignal } from '@preact/signals';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { useWorkspace } from '../../state/workspace.ts';
import type { WayAhead } from './prospect.ts';
import type { Sightings } from './sightings.ts';
import type { Sighting, SiteSky } from './sky-geometry.ts';
import {
  arrowheadOf,
  GLYPHS,
  glyphsAt,
  HORIZON_RADIUS,
  lineThrough,
  nearestTo,
  radiusOf,
} from './sky-shapes.ts';

/** Leaves room for the points of the compass. */
const HALF_WIDTH = HORIZON_RADIUS + 15;
const LETTER_RADIUS = HORIZON_RADIUS + 9;
const POINTER_REACH = 10;
const OUTLINE_STEP_DEG = 3;
const RINGS_DEG = [30, 60];

function Dial({ sky }: { sky: SiteSky }): VNode {
  const mask = useMemo(() => `${lineThrough(sky.mask.outline(OUTLINE_STEP_DEG))}z`, [sky]);
  const radius = HORIZON_RADIUS;

  return (
    <g>
      <circle class="masked" r={radius} />
      <path class="open-sky" d={mask} />
      <path class="grid" d={`M${-radius} 0H${radius}M0 ${-radius}V${radius}`} />
      {RINGS_DEG.map((elevationDeg) => (
        <g key={elevationDeg}>
          <circle class="grid" r={radiusOf(elevationDeg)} />
          <text class="degrees" x="11" y={radiusOf(elevationDeg) - 7}>
            {elevationDeg}°
          </text>
        </g>
      ))}
      <text y={-LETTER_RADIUS}>N</text>
      <text x={LETTER_RADIUS}>E</text>
      <text y={LETTER_RADIUS}>S</text>
      <text x={-LETTER_RADIUS}>W</text>
    </g>
  );
}

function Track({ track }: { track: WayAhead['skyTrack'] | undefined }): VNode {
  const directions = (track?.lookAnglesDeg ?? []).map(([azimuthDeg, elevationDeg]) => ({
    azimuthDeg,
    elevationDeg,
  }));
  return (
    <>
      <path class="track" d={lineThrough(directions)} />
      <path class="arrowhead" d={arrowheadOf(directions)} />
    </>
  );
}

/** A satellite that the plot singles out. */
export interface Featured {
  readonly satelliteId: number;
  readonly part: 'serving' | 'shared' | 'next';
  readonly track: WayAhead['skyTrack'] | undefined;
}

interface Props {
  readonly sky: SiteSky;
  readonly sightings: Sightings;
  readonly featured: readonly Featured[];
}

/** The moving marks are signals bound to attributes, so the clock never renders this again. */
export function SkyPlot({ sky, sightings, featured }: Props): VNode {
  const { player, view } = useWorkspace();
  const pointedId = useSignal<number | null>(null);
  const isDrawn = ({ isInView, satelliteId }: Sighting): boolean =>
    isInView || featured.some((each) => each.satelliteId === satelliteId);

  const marksOf = (isDown: boolean, glyph: string): string => {
    const down = player.downSatellites.value;
    const inView = sightings.value.filter(({ isInView }) => isInView);
    return glyphsAt(
      inView.filter(({ satelliteId }) => down.has(satelliteId) === isDown),
      glyph,
    );
  };
  const dots = useComputed(() => marksOf(false, GLYPHS.dot));
  const crosses = useComputed(() => marksOf(true, GLYPHS.cross));

  const satelliteUnder = (event: MouseEvent & { currentTarget: Element }): number | null => {
    const { left, top, width } = event.currentTarget.getBoundingClientRect();
    const scale = (2 * HALF_WIDTH) / width;
    const x = (event.clientX - left) * scale - HALF_WIDTH;
    const y = (event.clientY - top) * scale - HALF_WIDTH;
    const drawn = sightings.value.filter(isDrawn);
    return nearestTo({ x, y }, drawn, POINTER_REACH)?.satelliteId ?? null;
  };
  const pointed = pointedId.value;

  return (
    <div class="sky-plot">
      {/* biome-ignore lint/a11y/useKeyWithClickEvents: the list under it has the same satellites */}
      <svg
        viewBox={`${-HALF_WIDTH} ${-HALF_WIDTH} ${2 * HALF_WIDTH} ${2 * HALF_WIDTH}`}
        role="img"
        aria-label="Sky plot: north is up, the zenith is in the middle and the horizon is the rim"
        class={pointed === null ? undefined : 'points'}
        onPointerMove={(event) => {
          pointedId.value = satelliteUnder(event);
        }}
        onPointerLeave={() => {
          pointedId.value = null;
        }}
        onClick={(event) => {
          const satelliteId = satelliteUnder(event) ?? pointed;
          if (satelliteId !== null) view.selection.value = { kind: 'satellite', satelliteId };
        }}
      >
        <Dial sky={sky} />
        <path class="dots" d={dots} />
        {featured.toReversed().map(({ satelliteId, part, track }) => (
          <g key={`${part} ${satelliteId}`} class={`featured is-${part}`}>
            <Track track={track} />
            <Ring sightings={sightings} satelliteId={satelliteId} />
          </g>
        ))}
        <path class="cross-shadows" d={crosses} />
        <path class="crosses" d={crosses} />
        {pointed !== null && <Ring key={pointed} sightings={sightings} satelliteId={pointed} />}
      </svg>
      {pointed !== null && <p class="pointed one-line">{player.run.nameOf(pointed)}</p>}
    </div>
  );
}

/** It must be keyed by its satellite. */
function Ring({ sightings, satelliteId }: { sightings: Sightings; satelliteId: number }): VNode {
  const path = useComputed(() => {
    const seen = sightings.value.filter((each) => each.satelliteId === satelliteId);
    return glyphsAt(seen, GLYPHS.circle);
  });
  return <path class="ringed" d={path} />;
}
