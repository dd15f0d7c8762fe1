import { once } from 'node:events';
import { createServer } from 'node:http';
import { onTestFinished } from 'vitest';
import { formatTime } from '../../server/common/time.ts';

const HEADER =
  'OBJECT_NAME,OBJECT_ID,EPOCH,MEAN_MOTION,ECCENTRICITY,INCLINATION,RA_OF_ASC_NODE,' +
  'ARG_OF_PERICENTER,MEAN_ANOMALY,EPHEMERIS_TYPE,CLASSIFICATION_TYPE,NORAD_CAT_ID,' +
  'ELEMENT_SET_NO,REV_AT_EPOCH,BSTAR,MEAN_MOTION_DOT,MEAN_MOTION_DDOT';

/** Made-up satellites, written as CelesTrak writes them. */
export function ommCsv(ids, epochMs = Date.now()) {
  const epoch = formatTime(epochMs).replace('Z', '123');
  const rows = ids.map((id, index) => {
    const orbit = `15.06391223,.0001522,53.0537,120.5012,80.2549,${(index * 17) % 360}.5021`;
    return `MOCK-${id},2026-001A,${epoch},${orbit},0,U,${id},999,1,.9508E-4,.1E-4,0`;
  });
  return `${[HEADER, ...rows].join('\r\n')}\r\n`;
}

/** A stand-in on loopback. Set `answer` to change what it says; `asked` lists the URLs it got. */
export async function mockCelestrak() {
  const server = createServer((request, response) => {
    mock.asked.push(request.url);
    mock.answer(response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());

  const mock = {
    url: `http://127.0.0.1:${server.address().port}`,
    asked: [],
    answer: (response) => response.end(ommCsv([44_713, 100_001])),
    goOffline: async () => {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
  return mock;
}
