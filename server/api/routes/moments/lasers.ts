import { z } from 'zod';
import { satelliteIdField, timeField } from '../../fields.ts';

const linksSchema = z.array(z.tuple([satelliteIdField, satelliteIdField]));

const lasersViewSchema = z.object({
  time: timeField,
  until: timeField.describe('When they may next change'),
  links: linksSchema.describe('Those that work, each once, the lower id first'),
  down: linksSchema.describe('Those that have failed, or that end at a satellite which has'),
});

export type LasersView = z.output<typeof lasersViewSchema>;
