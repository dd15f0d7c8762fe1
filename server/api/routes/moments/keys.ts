import { z } from 'zod';
import { nextCursorSchema } from '../../parameters.ts';

const keysViewSchema = z.object({
  keys: z.array(z.object({ key: z.string(), home: z.string(), value: z.string() })),
  next: nextCursorSchema,
});

export type KeysView = z.output<typeof keysViewSchema>;
