import { z } from 'zod';
import { quote } from '../../../common/schema-problem.ts';
import { formatTime } from '../../../common/time.ts';
import addCatalogue from '../../../jobs/queries/add-catalogue.ts';
import bundledCatalogues from '../../../jobs/queries/bundled-catalogues.ts';
import catalogueShells from '../../../jobs/queries/catalogue-shells.ts';
import { comparePositions, takePage } from '../../../store/page.ts';
import { findBundled } from '../../../twin/bundled.ts';
import { cursorOf, nextCursorSchema, pageParameters, timeParameter } from '../../parameters.ts';
import { Problem } from '../../problem.ts';
import { defineRoute, NO_PARAMETERS } from '../../route.ts';
import { BUSY_PROBLEMS, LOCK_PROBLEMS, UPLOAD_PROBLEMS } from './accept.ts';
import {
  bundledView,
  CATALOGUE_KINDS,
  catalogueSchema,
  shellsSchema,
  uploadView,
} from './catalogue-view.ts';

const LARGEST_UPLOAD_BYTES = 32 * 1024 * 1024;
const MOST_UPLOADS = 200;
/** A scenario that is saved beside the file must find it by the same name. */
const FILE_NAME = /^(?!(?:\.\.?|-)$)[^/\\\p{Cc}]*$/u;

const catalogueParameters = z.object({ name: z.string().describe("The catalogue's name") });

const uploadParameters = z.strictObject({
  name: z
    .string()
    .trim()
    .min(1)
    .max(200)
    .refine((name) => FILE_NAME.test(name), { error: "must be a file's name, without a folder" })
    .describe("What to call it: usually the file's own name"),
  acceptBadChecksums: z.enum(['true', 'false']).default('false'),
});

export const listCatalogues = defineRoute(
  {
    method: 'get',
    path: '/catalogues',
    operationId: 'listCatalogues',
    summary: 'List the bundled catalogues, then the uploaded ones, oldest first',
    params: NO_PARAMETERS,
    query: z.strictObject({ kind: z.enum(CATALOGUE_KINDS).optional(), ...pageParameters }),
    answer: z.object({ catalogues: z.array(catalogueSchema), next: nextCursorSchema }),
    problems: BUSY_PROBLEMS,
  },
  async ({ query: { kind, limit, cursor } }, { store, queries }) => {
    const bundled = (await queries.ask(bundledCatalogues, null)).map((each, index) => ({
      item: bundledView(each.name, each.fileName, each.survey),
      position: [0, 0, index] as const,
    }));
    const uploaded = store.catalogues.all().map((upload) => ({
      item: uploadView(upload),
      position: [0, upload.id, 0] as const,
    }));

    const wanted = [...bundled, ...uploaded]
      .filter(({ item }) => kind === undefined || item.kind === kind)
      .filter(({ position }) => !cursor || comparePositions(position, cursor) > 0);
    const { items, next } = takePage(wanted, limit);
    return { catalogues: items, next: cursorOf(next) };
  },
);

export const uploadCatalogue = defineRoute(
  {
    method: 'post',
    path: '/catalogues',
    operationId: 'uploadCatalogue',
    summary: 'Keep an element file of any format as a catalogue',
    params: NO_PARAMETERS,
    query: uploadParameters,
    largestUploadBytes: LARGEST_UPLOAD_BYTES,
    status: 201,
    answer: catalogueSchema,
    problems: { ...UPLOAD_PROBLEMS, 409: 'Another catalogue has this name, or there are too many' },
  },
  async ({ query: { name, acceptBadChecksums }, upload: content }, { store, queries }) => {
    if (findBundled('tle', name.toLowerCase()) !== null) throw nameTaken(name, 'a bundled');
    if (!store.catalogues.find(name) && store.catalogues.all().length >= MOST_UPLOADS) {
      throw new Problem(409, `there are ${MOST_UPLOADS} uploads already; delete one first`);
    }

    const question = { name, content, acceptBadChecksums: acceptBadChecksums === 'true' };
    await store.untilWritable();
    const upload = await queries.ask(addCatalogue, question);
    if (!upload) throw nameTaken(name, 'a different');
    return uploadView(upload);
  },
);

export const deleteCatalogue = defineRoute(
  {
    method: 'delete',
    path: '/catalogues/{name}',
    operationId: 'deleteCatalogue',
    summary: 'Delete an upload. The runs that were made from it keep their satellites',
    params: catalogueParameters,
    query: NO_PARAMETERS,
    answer: z.object({ name: z.string() }),
    problems: {
      404: 'There is no such catalogue',
      409: 'The catalogue is bundled',
      ...LOCK_PROBLEMS,
    },
  },
  async ({ params: { name } }, { store }) => {
    if (findBundled('tle', name) !== null) {
      throw new Problem(409, `${quote(name)} is bundled, and only an upload can be deleted`);
    }
    if (!store.catalogues.find(name)) throw noSuchCatalogue(name);

    await store.untilWritable();
    store.catalogues.delete(name);
    return { name };
  },
);

export const getShells = defineRoute(
  {
    method: 'get',
    path: '/catalogues/{name}/shells',
    operationId: 'getShells',
    summary: "A catalogue's shells, largest first, and their planes",
    params: catalogueParameters,
    query: z.strictObject({
      at: timeParameter.optional().describe('ISO 8601; the median epoch unless given'),
    }),
    answer: shellsSchema,
    problems: { ...BUSY_PROBLEMS, 404: 'There is no such catalogue' },
  },
  async ({ params: { name }, query }, { queries }) => {
    const found = await queries.ask(catalogueShells, { name, atMs: query.at });
    if (!found) throw noSuchCatalogue(name);

    const { timeMs, medianEpochMs, ...rest } = found;
    return { time: formatTime(timeMs), medianEpoch: formatTime(medianEpochMs), ...rest };
  },
);

function noSuchCatalogue(name: string): Problem {
  return new Problem(404, `there is no catalogue ${quote(name)}`);
}

function nameTaken(name: string, which: string): Problem {
  return new Problem(
    409,
    `${which} catalogue is named ${quote(name)} already; choose another name`,
  );
}
