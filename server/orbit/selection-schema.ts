import { z } from 'zod';

const LONGEST_PATTERN = 100;

const satellite = z
  .union([z.int().positive(), z.string().min(1)])
  .describe("A satellite's catalogue number or exact name");

/** Which satellites of a catalogue take part. Several criteria narrow one another. */
export const selectionSchema = z.strictObject({
  ids: z.array(z.int().positive()).min(1).optional().describe('Catalogue numbers'),
  name: z
    .string()
    .min(1)
    .max(LONGEST_PATTERN)
    .optional()
    .describe('A name pattern: * is any text, ? one character'),
  shell: satellite.optional().describe('The shell that this satellite is in'),
  plane: satellite.optional().describe('The plane that this satellite is in'),
  nearestToPlane: z
    .strictObject({ of: satellite, count: z.int().positive() })
    .optional()
    .describe("The satellites of this one's shell whose orbits lie nearest to its plane"),
});

export type Selection = z.infer<typeof selectionSchema>;
