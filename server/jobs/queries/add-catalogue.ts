import { InputError } from '../../common/errors.ts';
import { surveyCatalogue } from '../../orbit/survey.ts';
import type { Upload } from '../../store/catalogues.ts';
import { defineQuery } from '../query.ts';

const MOST_SATELLITES = 200_000;

interface Question {
  readonly name: string;
  readonly content: Uint8Array;
  readonly acceptBadChecksums: boolean;
}

/** Answers null if the name stands for something else already. The same again changes nothing. */
export default defineQuery(import.meta.url, (question: Question, store): Upload | null => {
  const { name, content, acceptBadChecksums } = question;
  const bytes = Buffer.from(content);
  const survey = surveyCatalogue({ name, bytes }, acceptBadChecksums);
  if (survey.satelliteCount > MOST_SATELLITES) {
    throw new InputError(
      `${name}: holds ${survey.satelliteCount} satellites, and the most is ${MOST_SATELLITES}`,
    );
  }

  store.catalogues.add(name, bytes, survey);
  const kept = store.catalogues.find(name);
  const isSame =
    kept?.survey.acceptBadChecksums === acceptBadChecksums &&
    store.catalogues.bytesOf(name)?.equals(bytes);
  return isSame ? kept : null;
});
