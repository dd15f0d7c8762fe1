import type { VNode } from 'preact';

export function FailSatelliteButton(_props: { satelliteId: number }): VNode {
  return <span />;
}
