import { CesiumWidget, Color, Credit, CreditDisplay, ImageryLayer, type Scene } from 'cesium';
import { PALETTE } from '../palette.ts';
import { loadMapTiles } from './map-tiles.ts';

/** The share of Cesium's own darkening that the night side gets; all of it would hide the land. */
const NIGHT_STRENGTH = 0.6;
const FAR_BEYOND_THE_CAMERA_M = 1e11;

function lightGently({ globe, fog }: Scene): void {
  globe.enableLighting = true;
  globe.showGroundAtmosphere = false;
  // Cesium fades the night in with the camera's distance. So wide a fade is the same everywhere.
  globe.lightingFadeOutDistance = -NIGHT_STRENGTH * FAR_BEYOND_THE_CAMERA_M;
  globe.lightingFadeInDistance = (1 - NIGHT_STRENGTH) * FAR_BEYOND_THE_CAMERA_M;
  globe.baseColor = Color.fromCssColorString(PALETTE.space);
  fog.enabled = false;
}

/** A dark Earth that draws only when asked to, and needs no other host. */
export async function createEarth(container: Element, credits: Element): Promise<CesiumWidget> {
  // The default credit is the logo of Cesium ion, a service that the page does not use.
  CreditDisplay.cesiumCredit = new Credit('<a href="/cesium/LICENSE.md">CesiumJS</a>', true);

  const widget = new CesiumWidget(container, {
    baseLayer: new ImageryLayer(await loadMapTiles()),
    creditContainer: credits,
    skyBox: false,
    skyAtmosphere: false,
    // Points and lines smooth their own edges, which is far cheaper without a graphics card.
    msaaSamples: 1,
    scene3DOnly: true,
    orderIndependentTranslucency: false,
    requestRenderMode: true,
    useDefaultRenderLoop: false,
    useBrowserRecommendedResolution: false,
    showRenderLoopErrors: false,
  });

  widget.scene.backgroundColor = Color.fromCssColorString(PALETTE.space);
  widget.scene.rethrowRenderErrors = true;
  lightGently(widget.scene);
  return widget;
}
