import { bundledScenarios } from '../../twin/bundled-scenarios.ts';
import { defineQuery } from '../query.ts';

export default defineQuery(import.meta.url, (_: null) => bundledScenarios());
