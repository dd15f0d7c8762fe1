/**
 * Each colour means one thing, on the globe and in the panels (as `--name` in CSS). The hues are
 * Okabe and Ito's, lightened for a dark ground, and each meaning also has a shape of its own.
 */
export const PALETTE = {
  space: '#05080f',
  ink: '#e8eef7',
  satellite: '#dfe8f5',
  ring: '#5ea8f0',
  served: '#3ddbb0',
  hosted: '#e0a3f0',
  outage: '#f4794a',
  lookup: '#ffe45e',
} as const;

/** The colour of each way in which a sub-chord reaches the sky. */
export const WAY_COLOURS = {
  served: 'served',
  merged: 'hosted',
  relayed: 'hosted',
  outage: 'outage',
  ground: 'ring',
} as const;
