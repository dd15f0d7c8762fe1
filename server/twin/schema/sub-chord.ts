import { z } from 'zod';
import { maskSchema } from '../../coverage/mask-schema.ts';
import { classesSchema } from '../systems/classes/schema.ts';
import { loraSchema } from '../systems/lora/schema.ts';
import { mobileSchema } from '../systems/mobile/schema.ts';
import { PRESET_NAMES } from '../traffic/presets.ts';

const city = z.strictObject({
  areaKm2: z.number().positive().max(25).describe('All presets together are 32,600 devices a km²'),
  presets: z
    .array(z.enum(PRESET_NAMES))
    .min(1)
    .default([...PRESET_NAMES]),
  reportTo: z.string().optional().describe('A sub-chord that each report is also written to'),
});

const sharing = z.strictObject({
  subChord: z.string(),
  gateways: z.int().min(1).default(1).describe("So many of this one's join that one's ring too"),
  first: z.int().min(1).default(1).describe('The number of the first of those'),
});

export const subChordSchema = z.strictObject({
  name: z.string().trim().min(1).max(100),
  latDeg: z.number().min(-90).max(90),
  lonDeg: z.number().min(-180).max(360),
  heightM: z.number().min(-500).max(20_000).default(0).describe('Above the WGS 84 ellipsoid'),
  maskDeg: maskSchema.default(25),
  minDurationS: z.number().min(0).default(0).describe('Shorter passes are not used'),
  gateways: z.int().min(1).max(10_000).default(8),
  sensors: z.int().min(0).max(1_000_000).default(100),
  city: city.optional().describe('Further sensors, which report at intervals'),
  sharesWith: z.array(sharing).default([]).describe('Sub-chords with which it shares gateways'),
  successors: z.int().min(1).max(64).optional().describe('In place of chord.successors'),
  uplink: z
    .enum(['shared', 'elected', 'steady-state'])
    .optional()
    .describe('Which gateways reach the sky: all on a wired site by default, else one elected'),
  hybrid: classesSchema.optional().describe('Hybrid Chord: classes of nodes that come and go'),
  lora: loraSchema.optional().describe('WiCHORD: the gateways are LoRa sensor nodes'),
  mobile: mobileSchema.optional().describe('GNP Chord: the gateways move, on a multi-hop radio'),
});
