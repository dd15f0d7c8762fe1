import { z } from 'zod';
import { turnsIn } from '../../../analysis/turns.ts';
import { toThousandths } from '../../../common/rounding.ts';
import { formatTime, SECOND_MS } from '../../../common/time.ts';
import { dopplerShiftHz, type Observation, observePass } from '../../../coverage/observation.ts';
import { Orbit } from '../../../orbit/orbit.ts';
import { everyItem } from '../../../store/every-item.ts';
import { timeField } from '../../fields.ts';
import { findSatellite, findSubChord } from '../../in-run.ts';
import { runParameters, satelliteParameter, timeParameter } from '../../parameters.ts';
import { Problem } from '../../problem.ts';
import { defineRoute } from '../../route.ts';
import { findRecording, RECORDING_PROBLEMS } from '../find-run.ts';
import { passRow, passSchema } from '../passes.ts';

const MOST_STEPS = 600;
const HZ_PER_GHZ = 1e9;

const sampleSchema = z.object({
  time: timeField,
  azimuthDeg: z.number(),
  elevationDeg: z.number(),
  rangeKm: z.number(),
  rangeRateKmS: z.number().describe('Positive while the satellite recedes'),
  dopplerHzPerGhz: z.number().describe('One way, for each GHz of the carrier'),
  sunlit: z.boolean(),
});

const passDetailsSchema = passSchema.extend({
  turns: z.array(z.object({ from: timeField, to: timeField })).describe('When it served'),
  samples: z
    .array(sampleSchema)
    .describe(`At rise, peak and set, and at up to ${MOST_STEPS} even steps of whole seconds`),
});

export type PassSample = z.output<typeof sampleSchema>;
export type PassDetails = z.output<typeof passDetailsSchema>;

export const getPassDetails = defineRoute(
  {
    method: 'get',
    path: '/runs/{id}/passes/details',
    operationId: 'getPassDetails',
    summary: 'One pass with its pointing, range and Doppler shift, and when it served',
    params: runParameters,
    query: z.strictObject({
      subChord: z.string().describe("A sub-chord's name"),
      satellite: satelliteParameter.unwrap().describe('A catalogue number'),
      at: timeParameter.describe('ISO 8601; any time from its rise until before its set'),
    }),
    answer: passDetailsSchema,
    problems: { ...RECORDING_PROBLEMS, 404: 'There is no such run or pass' },
  },
  ({ params, query: { subChord, satellite, at } }, { store }) => {
    const recording = findRecording(store, params.id);
    const site = findSubChord(recording.scenario, subChord);
    const orbit = new Orbit(findSatellite(recording, satellite));

    // A pass that is under way at the run's last instant is recorded as ending then.
    const timeMs = at === recording.span.toMs ? at - 1 : at;
    const [pass] = recording.passes.underWay(subChord, timeMs, satellite);
    if (!pass) {
      const when = formatTime(at);
      throw new Problem(404, `satellite ${satellite} is in no pass over ${subChord} at ${when}`);
    }

    const span = { fromMs: pass.riseMs, toMs: pass.setMs };
    const handoffs = everyItem((paging) =>
      recording.handoffs.page({ ...paging, span, subChord, satellite }),
    );
    const stepS = Math.ceil((pass.setMs - pass.riseMs) / SECOND_MS / MOST_STEPS);
    return {
      ...passRow(pass, recording.span),
      turns: turnsIn(pass, handoffs).map(({ fromMs, toMs }) => ({
        from: formatTime(fromMs),
        to: formatTime(toMs),
      })),
      samples: observePass(orbit, site, pass, stepS).map(sampleOf),
    };
  },
);

function sampleOf(seen: Observation): PassSample {
  return {
    time: formatTime(seen.timeMs),
    azimuthDeg: toThousandths(seen.azimuthDeg) % 360,
    elevationDeg: toThousandths(seen.elevationDeg),
    rangeKm: toThousandths(seen.rangeKm),
    rangeRateKmS: toThousandths(seen.rangeRateKmS),
    dopplerHzPerGhz: toThousandths(dopplerShiftHz(seen, HZ_PER_GHZ)),
    sunlit: seen.sunlit,
  };
}
