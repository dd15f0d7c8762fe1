// `import ... from 'skychord'`. Every name here is kept for ever.
export type {
  Gap,
  Handoff,
  Hop,
  Lookup,
  LookupTrace,
  Mask,
  Pass,
  RunEvent,
} from '../api/public-types.ts';
export { InputError } from '../common/errors.ts';
export { readElements } from './elements.ts';
export { findPasses } from './passes.ts';
export { openRecording, runScenario } from './runs.ts';
export type * from './types.ts';
