import { z } from 'zod';
import { toThousandths } from '../../../common/rounding.ts';
import { DAY_MS, formatTime } from '../../../common/time.ts';
import { Horizon } from '../../../coverage/look.ts';
import { Orbit } from '../../../orbit/orbit.ts';
import type { StoredRecording } from '../../../store/stored-recording.ts';
import { parseGateway } from '../../../twin/names.ts';
import type { Scenario, SubChordSettings } from '../../../twin/scenario.ts';
import { addressField, satelliteIdField, timeField } from '../../fields.ts';
import { SYSTEMS, systemNameOf } from '../../ground-systems.ts';
import { findSatellite, findSubChord } from '../../in-run.ts';
import { runParameters, wholeNumber } from '../../parameters.ts';
import { defineRoute } from '../../route.ts';
import { UPLINKS, uplinkAt } from '../../stream/uplinks.ts';
import { WAYS, type WayChange } from '../../stream/ways.ts';
import { findChronicled, RECORDING_PROBLEMS } from '../find-run.ts';
import { momentIn, momentParameters } from '../moments/moment.ts';
import { failureAt, HISTORIES } from './histories.ts';

const DEFAULT_WAYS = 8;
const MOST_WAYS = 32;
const TRACK_STEPS = 48;

const trackSchema = z.object({
  from: timeField.describe('The rise, unless that is more than a revolution earlier'),
  to: timeField.describe('The set, unless that is more than a revolution later'),
  lookAnglesDeg: z
    .array(z.array(z.number()).length(2))
    .describe('Azimuth and elevation, evenly spaced in time, with both ends'),
});

const waySchema = z.object({
  from: timeField,
  to: timeField.nullable().describe("Null if it lasts to the run's end"),
  way: z.enum(WAYS),
  host: z.string().nullable().describe('The sub-chord that it is merged with or relayed through'),
  satelliteId: satelliteIdField.nullable().describe("Its own, or else its host's"),
  skyTrack: trackSchema
    .nullable()
    .describe("That satellite's pass across this site's sky; null if the site does not hear it"),
});

const outlookSchema = z.object({
  time: timeField,
  subChord: z.string(),
  system: z.enum(SYSTEMS),
  uplink: addressField
    .nullable()
    .describe('The gateway that has the link to the sky; null if all of them share it'),
  blocked: z.boolean().describe('Whether a fault lets nothing pass between the site and the sky'),
  failedGateways: z.array(addressField).describe('Of its own, and of those shared with it'),
  ways: z.array(waySchema).describe('The present one, cut to begin at `time`, and those to come'),
});

export type Outlook = z.output<typeof outlookSchema>;

/** The first is the way at `fromMs`, cut to begin then. */
function comingWays(
  recording: StoredRecording,
  subChord: string,
  fromMs: number,
  count: number,
): WayChange[] {
  const ways = HISTORIES.of(recording).ways.of(subChord);
  const first = ways.countUntil(fromMs) - 1;
  return ways.items
    .slice(first, first + count)
    .map((way) => ({ ...way, timeMs: Math.max(way.timeMs, fromMs) }));
}

function trackOf(
  recording: StoredRecording,
  site: SubChordSettings,
  { way, satelliteId, timeMs: beginsMs }: WayChange,
): z.output<typeof trackSchema> | null {
  if (satelliteId === null || way === 'relayed') return null;

  // A pass that is under way at the run's last instant is recorded as ending then.
  const timeMs = Math.min(beginsMs, recording.span.toMs - 1);
  const span = { fromMs: timeMs, toMs: timeMs + 1 };
  const query = { subChord: site.name, satellite: satelliteId, span, limit: 1 };
  const pass = recording.passes.page(query).items.at(0);
  if (!pass) return null;

  const orbit = new Orbit(findSatellite(recording, satelliteId));
  // The pass of a geostationary satellite lasts the whole run, and retraces itself daily.
  const periodMs = Math.round(DAY_MS / orbit.elementSet.meanMotionRevPerDay);
  const fromMs = Math.max(pass.riseMs, timeMs - periodMs);
  const toMs = Math.min(pass.setMs, timeMs + periodMs);

  const horizon = new Horizon(site);
  const lookAnglesDeg = Array.from({ length: TRACK_STEPS + 1 }, (_, step) =>
    orbit.ecefKmAt(fromMs + ((toMs - fromMs) * step) / TRACK_STEPS),
  )
    .filter((ecefKm) => ecefKm !== null)
    .map((ecefKm) => [horizon.azimuthDeg(ecefKm), horizon.elevationDeg(ecefKm)].map(toThousandths));
  return { from: formatTime(fromMs), to: formatTime(toMs), lookAnglesDeg };
}

function belongsOnRing({ subChords }: Scenario, name: string, address: string): boolean {
  const gateway = parseGateway(address);
  if (!gateway) return false;

  const shares = subChords.find((owner) => owner.name === gateway.subChord)?.sharesWith ?? [];
  const { first = 1, gateways = 0 } = shares.find(({ subChord }) => subChord === name) ?? {};
  const isShared = first <= gateway.number && gateway.number < first + gateways;
  return gateway.subChord === name || isShared;
}

function failedGatewaysOf(recording: StoredRecording, name: string, timeMs: number): string[] {
  const { gatewayFaults } = HISTORIES.of(recording);
  return gatewayFaults
    .keys()
    .filter((address) => failureAt(gatewayFaults.of(address), timeMs))
    .filter((address) => belongsOnRing(recording.scenario, name, address));
}

export const getOutlook = defineRoute(
  {
    method: 'get',
    path: '/runs/{id}/outlook',
    operationId: 'getOutlook',
    summary: "How a sub-chord reaches the sky at one time and next, with its satellites' tracks",
    params: runParameters,
    query: momentParameters.extend({
      subChord: z.string().describe("A sub-chord's name"),
      limit: wholeNumber(z.int().min(1).max(MOST_WAYS))
        .default(DEFAULT_WAYS)
        .describe(`The most ways; ${DEFAULT_WAYS} unless given. For more, ask at the last \`to\`.`),
    }),
    answer: outlookSchema,
    problems: RECORDING_PROBLEMS,
  },
  async ({ params, query }, { store }) => {
    const recording = await findChronicled(store, params.id, HISTORIES);
    const site = findSubChord(recording.scenario, query.subChord);
    const { timeMs } = momentIn(recording, query.at);
    await UPLINKS.prepare(recording);

    return {
      time: formatTime(timeMs),
      subChord: site.name,
      system: systemNameOf(site),
      uplink: uplinkAt(recording, site.name, timeMs),
      blocked: failureAt(HISTORIES.of(recording).blockages.of(site.name), timeMs) !== null,
      failedGateways: failedGatewaysOf(recording, site.name, timeMs),
      ways: comingWays(recording, site.name, timeMs, query.limit).map((stretch) => ({
        from: formatTime(stretch.timeMs),
        to: stretch.next && formatTime(stretch.next.timeMs),
        way: stretch.way,
        host: stretch.host,
        satelliteId: stretch.satelliteId,
        skyTrack: trackOf(recording, site, stretch),
      })),
    };
  },
);
