import path from 'node:path';
import envPaths from 'env-paths';

/** In the user's data directory, so that runs outlive any one copy of the package. */
export function defaultDatabase(): string {
  return path.join(envPaths('skychord', { suffix: '' }).data, 'skychord.db');
}
