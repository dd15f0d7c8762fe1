import { packRun } from '../../store/packed-run.ts';
import { loadBundledScenario } from '../../twin/bundled-scenarios.ts';
import { defineQuery } from '../query.ts';

export default defineQuery(import.meta.url, async (name: string) =>
  packRun(await loadBundledScenario(name)),
);
