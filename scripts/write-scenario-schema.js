// Regenerates the published JSON Schema from the built server. Run it with `npm run schema`.
import { writeFileSync } from 'node:fs';

const builtModule = new URL('../dist/server/twin/scenario-json-schema.js', import.meta.url);
const { scenarioJsonSchema } = await import(builtModule.href);

writeFileSync(new URL('../scenarios/scenario.schema.json', import.meta.url), scenarioJsonSchema());
