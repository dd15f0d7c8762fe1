import { packRun } from '../../store/packed-run.ts';
import { loadWhatIf } from '../../twin/what-if.ts';
import { defineQuery } from '../query.ts';

interface Question {
  readonly parentId: number;
  readonly text: string;
}

export default defineQuery(import.meta.url, ({ parentId, text }: Question, store) => {
  const parent = { input: store.input(parentId), warnings: store.inputWarnings(parentId) };
  return packRun(loadWhatIf(parentId, parent, text));
});
