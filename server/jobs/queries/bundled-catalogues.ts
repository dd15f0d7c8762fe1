import path from 'node:path';
import { type CatalogueSurvey, surveyCatalogue } from '../../orbit/survey.ts';
import { bundledFiles } from '../../twin/bundled.ts';
import { defineQuery } from '../query.ts';

interface BundledCatalogue {
  readonly name: string;
  readonly fileName: string;
  readonly survey: CatalogueSurvey;
}

let catalogues: BundledCatalogue[] | null = null;

export default defineQuery(import.meta.url, (_: null) => {
  catalogues ??= bundledFiles('tle').map((file) => {
    const { name, base } = path.parse(file);
    return { name, fileName: base, survey: surveyCatalogue(file, false) };
  });
  return catalogues;
});
