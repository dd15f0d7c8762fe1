// Bundled TLEs written as OMM, column by column and without the product's readers.
import { readFileSync } from 'node:fs';
import { packagePath } from '../../../../server/common/package-path.ts';

const LINES = readFileSync(packagePath('tle', 'iridium-next-2022-06-17.tle'), 'utf8')
  .split(/\r?\n/)
  .slice(0, 9);

export const TLE = `${LINES.join('\n')}\n`;
export const MESSAGES = [0, 3, 6].map((index) => messageOf(...LINES.slice(index, index + 3)));

function messageOf(name, first, second) {
  // The last digit of a TLE's epoch is exactly 864 microseconds.
  const microseconds = (Number(first.slice(20, 32).replace('.', '')) - 1e8) * 864;
  const date = new Date(Date.UTC(2022, 0) + Math.floor(microseconds / 1000));
  const column = (from, to) => second.slice(from - 1, to).trim();

  return {
    OBJECT_NAME: name.trim(),
    EPOCH: date.toISOString().replace('Z', String(microseconds % 1000).padStart(3, '0')),
    MEAN_MOTION: column(53, 63),
    ECCENTRICITY: `.${column(27, 33)}`,
    INCLINATION: column(9, 16),
    RA_OF_ASC_NODE: column(18, 25),
    ARG_OF_PERICENTER: column(35, 42),
    MEAN_ANOMALY: column(44, 51),
    EPHEMERIS_TYPE: '0',
    NORAD_CAT_ID: column(3, 7),
    BSTAR: `${first[53].trim()}.${first.slice(54, 59)}E${first.slice(59, 61)}`,
    MEAN_MOTION_DDOT: '0',
  };
}

const lines = (list) => `${list.join('\n')}\n`;
const entries = (message, write) =>
  Object.entries(message).map(([key, value]) => write(key, value));

/** Space-Track's dialect: every value is a string. */
export const asJson = (messages) => JSON.stringify(messages, null, 1);

export function asCsv(messages, separator = ',', quote = '') {
  const row = (message) => entries(message, (_, value) => quote + value + quote).join(separator);
  return lines([Object.keys(messages[0]).join(separator), ...messages.map(row)]);
}

export function asKvn(messages) {
  const field = (key, value) => `${key} = ${value}`;
  return lines(messages.flatMap((message) => ['CCSDS_OMM_VERS = 2.0', ...entries(message, field)]));
}

export function asXml(messages) {
  const omm = (message) => [
    '<omm id="CCSDS_OMM_VERS" version="2.0"><body><segment>',
    ...entries(message, (key, value) => `<${key}>${value}</${key}>`),
    '</segment></body></omm>',
  ];
  const declaration = '<?xml version="1.0" encoding="UTF-8"?>';
  return lines([declaration, '<ndm>', ...messages.flatMap(omm), '</ndm>']);
}
