import { z } from 'zod';
import { scenarioSchema } from './scenario.ts';

/** The text of scenarios/scenario.schema.json, with which editors complete and check a scenario. */
export function scenarioJsonSchema(): string {
  const { $schema, ...rules } = z.toJSONSchema(scenarioSchema, { io: 'input' });
  return `${JSON.stringify({ $schema, title: 'Skychord scenario', ...rules }, null, 2)}\n`;
}
