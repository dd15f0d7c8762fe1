// A whole run as one file, out and in.
import importRun from '../../../jobs/queries/import-run.ts';
import runFilePart from '../../../jobs/queries/run-file-part.ts';
import type { Bookmark, RunFilePart } from '../../../store/run-file/export-run.ts';
import { defineRoute, NO_PARAMETERS } from '../../route.ts';
import { findRun } from '../find-run.ts';
import { UPLOAD_PROBLEMS } from '../planning/accept.ts';
import { runSchema, runView } from '../planning/run-view.ts';
import type { Export, Queries } from './export.ts';

const MEDIA_TYPE = 'application/octet-stream';
const LARGEST_UPLOAD_BYTES = 128 * 2 ** 20;

export const RUN_EXPORT: Export = {
  name: 'run',
  summary: 'A whole run as one file, which another Skychord can import',
  mediaTypes: [MEDIA_TYPE],
  parameters: NO_PARAMETERS,
  open: ({ runId }, _, queries) => ({
    mediaType: MEDIA_TYPE,
    suffix: '.skychord',
    content: partsOf(runId, queries),
  }),
};

async function* partsOf(runId: number, queries: Queries): AsyncGenerator<Uint8Array> {
  let bookmark: Bookmark | null = null;
  do {
    const { bytes, next }: RunFilePart = await queries.ask(runFilePart, { runId, bookmark });
    yield bytes;
    bookmark = next;
  } while (bookmark);
}

export const importRunFile = defineRoute(
  {
    method: 'post',
    path: '/run-imports',
    operationId: 'importRun',
    summary: 'Add the run of an exported run file',
    params: NO_PARAMETERS,
    query: NO_PARAMETERS,
    largestUploadBytes: LARGEST_UPLOAD_BYTES,
    status: 201,
    answer: runSchema,
    problems: UPLOAD_PROBLEMS,
  },
  async ({ upload }, { store, queries }) => {
    await store.untilWritable();
    return runView(findRun(store, await queries.ask(importRun, upload)));
  },
);
