import { expect, test } from 'vitest';
import { parseCatalogue, readCatalogue } from '../../../../server/orbit/catalogue.ts';
import { writeOmmJson } from '../../../../server/orbit/formats/write-omm.ts';
import { bundledFiles } from '../../../../server/twin/bundled.ts';

test('written element sets read back to the last bit', () => {
  const { elementSets } = readCatalogue(bundledFiles('tle'));
  const sets = elementSets.with(0, { ...elementSets[0], name: null });

  expect(parseCatalogue(writeOmmJson(sets), 'written')).toEqual({ elementSets: sets, skipped: [] });
});
