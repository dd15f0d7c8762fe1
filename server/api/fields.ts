// The schemas of fields that several answers share.
import { z } from 'zod';

export const timeField = z.string().meta({ format: 'date-time' });
export const satelliteIdField = z.int().describe('A catalogue number');
export const chordIdField = z.string().regex(/^[0-9a-f]{40}$/);
export const addressField = z
  .string()
  .describe(
    "A satellite's id in decimal, or a gateway such as `Cairo#3` or, in its second life, `Cairo#3.2`",
  );
