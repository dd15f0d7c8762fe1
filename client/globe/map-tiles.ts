import { GeographicTilingScheme, TileCoordinatesImageryProvider } from 'cesium';
import { geoEquirectangular, geoGraticule, geoPath } from 'd3-geo';
import { feature } from 'topojson-client';
import landUrl from 'world-atlas/land-50m.json?url';

/** Cesium stretches a tile to up to twice its stated size, so each is drawn larger than stated. */
const STATED_TILE_PX = 256;
const TILE_PX = 512;
const SEA = '#122a4a';
const LAND = '#37557a';
const COAST = '#86a8d2';
const GRATICULE = 'rgb(150 185 230 / 0.09)';
const GRATICULE_STEP_DEG = 15;

/** One unit is a degree, counted east from the date line and south from the North Pole. */
const toDegrees = geoPath(
  geoEquirectangular()
    .scale(180 / Math.PI)
    .translate([180, 90])
    .precision(0),
);

/** Draws map tiles in the browser from outlines, so that coasts stay sharp at any zoom. */
class MapTiles extends TileCoordinatesImageryProvider {
  readonly #land: Path2D;
  readonly #graticule: Path2D;

  constructor(land: Path2D) {
    super({
      tilingScheme: new GeographicTilingScheme(),
      tileWidth: STATED_TILE_PX,
      tileHeight: STATED_TILE_PX,
    });
    const graticule = geoGraticule().stepMinor([GRATICULE_STEP_DEG, GRATICULE_STEP_DEG]);
    this.#land = land;
    this.#graticule = new Path2D(toDegrees(graticule()) ?? '');
  }

  override async requestImage(x: number, y: number, level: number): Promise<HTMLCanvasElement> {
    const canvas = Object.assign(document.createElement('canvas'), {
      width: TILE_PX,
      height: TILE_PX,
    });
    // It is read back once, into a texture, which is slow from a canvas on the GPU.
    const pen = canvas.getContext('2d', { willReadFrequently: true });
    if (!pen) throw new Error('The browser gave no canvas for the map');

    pen.fillStyle = SEA;
    pen.fillRect(0, 0, TILE_PX, TILE_PX);

    const pxPerDeg = (TILE_PX * 2 ** level) / 180;
    pen.setTransform(pxPerDeg, 0, 0, pxPerDeg, -x * TILE_PX, -y * TILE_PX);

    // The fill covers the inner half of the stroke.
    pen.lineWidth = 1 / pxPerDeg;
    pen.strokeStyle = COAST;
    pen.stroke(this.#land);
    pen.fillStyle = LAND;
    pen.fill(this.#land);

    pen.strokeStyle = GRATICULE;
    pen.stroke(this.#graticule);
    return canvas;
  }
}

export async function loadMapTiles(): Promise<TileCoordinatesImageryProvider> {
  const response = await fetch(landUrl);
  if (!response.ok) throw new Error(`The map did not load (status ${response.status})`);

  const topology: Parameters<typeof feature>[0] = await response.json();
  return new MapTiles(new Path2D(toDegrees(feature(topology, topology.objects.land)) ?? ''));
}
