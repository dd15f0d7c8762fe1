export const LIMITS = {
  bits: 160,
  nodes: 20_000,
  lookups: 20_000,
  seed: 2 ** 32 - 1,
  hopMs: 60_000,
} as const;

export const DEFAULTS = { bits: 160, lookups: 2000, seed: 1, hopMs: 20 } as const;
