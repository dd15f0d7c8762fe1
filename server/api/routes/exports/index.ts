import { Download } from '../../download.ts';
import { runParameters } from '../../parameters.ts';
import { DOWNLOAD, defineRoute, type Route } from '../../route.ts';
import { findRecording, findRun, QUERY_PROBLEMS } from '../find-run.ts';
import type { Chunk, Export } from './export.ts';
import { LIST_EXPORTS } from './lists.ts';
import { importRunFile, RUN_EXPORT } from './run-file.ts';
import { CZML_EXPORT, GEOJSON_EXPORT } from './scenes.ts';

export const EXPORTS: readonly Export[] = [
  ...LIST_EXPORTS,
  GEOJSON_EXPORT,
  CZML_EXPORT,
  RUN_EXPORT,
];

export const EXPORT_ROUTES: readonly Route[] = [...EXPORTS.map(exportRoute), importRunFile];

function exportRoute(exported: Export): Route {
  const { name, summary, parameters, mediaTypes } = exported;
  return defineRoute(
    {
      method: 'get',
      path: `/runs/{id}/exports/${name}`,
      operationId: `export${name[0].toUpperCase()}${name.slice(1)}`,
      summary,
      params: runParameters,
      query: parameters,
      answer: DOWNLOAD,
      mediaTypes,
      problems: QUERY_PROBLEMS,
    },
    async ({ params: { id }, query }, { store, queries }) => {
      const { mediaType, suffix, content } = exported.open(
        findRecording(store, id),
        query,
        queries,
      );
      // Until the opening is there, a refusal can still be sent in place of the file.
      const { value: opening } = await content.next();

      async function* whole(): AsyncGenerator<Chunk> {
        yield opening;
        yield* content;
        // A run that was deleted meanwhile must break the download, not merely shorten it.
        findRun(store, id);
      }
      return new Download(mediaType, `run-${id}${suffix}`, whole());
    },
  );
}
