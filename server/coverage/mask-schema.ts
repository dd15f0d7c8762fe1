import { z } from 'zod';
import { describeBadMask } from './mask.ts';

const elevationDeg = z.number().min(0).lt(90);

const skyline = z
  .array(z.strictObject({ azimuthDeg: z.number().min(0).max(360), elevationDeg }))
  .min(1)
  .superRefine((points, context) => {
    const message = describeBadMask(points);
    if (message) context.addIssue({ code: 'custom', message });
  });

export const maskSchema = z
  .union([elevationDeg, skyline])
  .describe('The lowest usable elevation: one all round, or points by azimuth, joined by lines');
