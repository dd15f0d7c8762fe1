// A scenario as a recording holds it. Its satellites were chosen when it was made, so the limits on
// choosing them do not apply, and can be tightened without shutting old recordings out.
import { z } from 'zod';
import { selectionSchema } from '../orbit/selection-schema.ts';
import { sourceSchema } from '../orbit/source-schema.ts';
import { settingsSchema } from '../twin/scenario.ts';

const source = sourceSchema.safeExtend({
  select: selectionSchema.extend({ name: z.string().optional() }).optional(),
});

export const recordedScenarioSchema = settingsSchema.extend({
  constellation: z.union([source, z.array(source).min(1), z.literal('none')]),
});
