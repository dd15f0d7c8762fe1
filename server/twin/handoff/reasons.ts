// Why a sub-chord changes satellite, merges or splits. These codes are stored and sent as they are.

export const HANDOFF_REASONS = [
  'start',
  'risen',
  'setting',
  'decayed',
  'higher',
  'split',
  'failure',
  'blocked',
  'uplink-failure',
  'no-coverage',
  'no-slot',
] as const;

const SPLIT_REASONS = ['own-satellite', 'no-common-satellite', 'too-large'] as const;

/** Of merge and split events. A merge has only the first. */
export const MERGE_REASONS = ['no-slot', ...SPLIT_REASONS] as const;

export type HandoffReason = (typeof HANDOFF_REASONS)[number];
/** Why a site hears no satellite, although there may be some in view. */
export type Deafness = Extract<HandoffReason, 'blocked' | 'uplink-failure'>;
export type SplitReason = (typeof SPLIT_REASONS)[number];
export type MergeReason = (typeof MERGE_REASONS)[number];
