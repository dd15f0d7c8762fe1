import type { Point } from './coordinates.ts';

/** A node pings a landmark, which answers with its coordinates. */
export type MobileSignal =
  | { readonly kind: 'echo' }
  | { readonly kind: 'echo-reply'; readonly sentMs: number; readonly coordinates: Point };
