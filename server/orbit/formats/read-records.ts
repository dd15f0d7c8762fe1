// Tells the element formats apart by their content.
import { InputError } from '../../common/errors.ts';
import type { Warn } from '../../common/warn.ts';
import type { ElementRecord } from './element-record.ts';
import { readCsvRecords } from './omm-csv.ts';
import { readJsonRecords } from './omm-json.ts';
import { readKvnRecords } from './omm-kvn.ts';
import { readXmlRecords } from './omm-xml.ts';
import { readTleRecords } from './tle.ts';

interface Reading {
  readonly source: string;
  readonly acceptBadChecksums: boolean;
  readonly warn: Warn;
}

interface Format {
  readonly name: string;
  readonly sign: RegExp;
  read(text: string, reading: Reading): ElementRecord[];
}

const TLE: Format = {
  name: 'TLE',
  sign: /^[ \t]*1 [\w ]{5}[A-Z ] .{55}/m,
  read: (text, { acceptBadChecksums }) => readTleRecords(text, acceptBadChecksums),
};

const FORMATS: readonly Format[] = [
  TLE,
  { name: 'JSON', sign: /"(?:norad_?cat_?id|mean_?motion)"\s*:/i, read: readJsonRecords },
  { name: 'XML', sign: /<(?:\w+:)?omm[\s>]/i, read: readXmlRecords },
  { name: 'KVN', sign: /^[ \t]*(?:CCSDS_OMM_VERS|MEAN_MOTION)[ \t]*=/im, read: readKvnRecords },
  {
    name: 'CSV',
    sign: /mean[_ -]?motion"? *[,;\t|]|[,;\t|][ "]*mean[_ -]?motion[ "]*$/im,
    read: (text, { source, warn }) => readCsvRecords(text, source, warn),
  },
];

/** One quick look that spares a large TLE file the search for every other sign. */
const MAY_BE_OMM = /motion|omm|norad/i;
const COMMENT_LINE = /^[ \t]*(?:#|\/\/|COMMENT\b).*/gm;

export function readRecords(text: string, reading: Reading): ElementRecord[] {
  const content = MAY_BE_OMM.test(text) ? text.replace(COMMENT_LINE, '') : '';
  const [format = TLE, other] = FORMATS.filter(({ sign }) => sign.test(content));
  if (other) {
    throw new InputError(
      `${reading.source}: this mixes ${format.name} and ${other.name}; give each as its own file`,
    );
  }
  return format.read(text, reading);
}
