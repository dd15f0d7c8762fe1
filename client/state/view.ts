import { signal } from '@preact/signals';

/** What the inspector shows, and what the globe and the ring diagram draw in detail. */
export type Selection =
  | { readonly kind: 'satellite'; readonly satelliteId: number }
  | { readonly kind: 'subChord'; readonly subChord: string }
  | { readonly kind: 'handoff'; readonly subChord: string; readonly timeMs: number }
  | {
      readonly kind: 'pass';
      readonly subChord: string;
      readonly satelliteId: number;
      readonly riseMs: number;
    }
  | { readonly kind: 'lookup'; readonly lookupId: number }
  | {
      readonly kind: 'probe';
      readonly origin: string;
      readonly key: string;
      readonly timeMs: number;
    };

export type SelectionOf<Kind> = Extract<Selection, { kind: Kind }>;

export const TABS = ['watch', 'lookup', 'tables', 'summary', 'plan', 'compare'] as const;
export type Tab = (typeof TABS)[number];

export const LAYERS = [
  'orbits',
  'footprints',
  'night',
  'ring',
  'fingers',
  'lasers',
  'coverage',
  'lookups',
] as const;
export type Layer = (typeof LAYERS)[number];

export const DEFAULT_LAYERS: readonly Layer[] = [
  'orbits',
  'footprints',
  'night',
  'ring',
  'fingers',
  'lookups',
];

export interface GroundPoint {
  readonly latDeg: number;
  readonly lonDeg: number;
}

/** The camera looks straight down, with north up. */
export interface CameraPlace extends GroundPoint {
  readonly heightKm: number;
}

export interface DraftSite extends GroundPoint {
  readonly name: string;
}

/** What this viewer is looking at, whatever the time. It outlasts a change of run. */
export class View {
  /** Null closes the left dock. */
  readonly tab = signal<Tab | null>('watch');
  readonly selection = signal<Selection | null>(null);
  /** The run that the one on show is compared with. */
  readonly otherRunId = signal<number | null>(null);
  readonly layers = signal<ReadonlySet<Layer>>(new Set(DEFAULT_LAYERS));
  readonly projection = signal<'3d' | '2d'>('3d');
  /** Null frames the sites. The globe goes there when it is set, and sets it when it is moved. */
  readonly camera = signal<CameraPlace | null>(null);
  /** Whether the camera stays over the selection's satellite. Moving the globe ends that. */
  readonly follows = signal(false);
  /** Set to turn the globe to the selection, once. The globe clears it. */
  readonly seeksSelection = signal(false);

  /** While this is set, a click on the Earth goes to it and selects nothing. */
  readonly onGroundPick = signal<((point: GroundPoint) => void) | null>(null);
  /** The sites of a scenario that is being written. */
  readonly draftSites = signal<readonly DraftSite[]>([]);
}
