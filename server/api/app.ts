import { promisify } from 'node:util';
import express, {
  type Express,
  type Request,
  type RequestHandler,
  type Response,
  type Router,
} from 'express';
import type { Logger } from 'pino';
import { packagePath } from '../common/package-path.ts';
import { Download } from './download.ts';
import type { Gate } from './gate.ts';
import { runParameters } from './parameters.ts';
import { Problem, problemHandler } from './problem.ts';
import { API_ROOT, BODY_TYPES, type Route, type Services } from './route.ts';
import { findRun } from './routes/find-run.ts';
import { ROUTES } from './routes/index.ts';
import { createSession, setSessionCookie } from './routes/session.ts';
import { securityHeaders } from './security-policy.ts';
import { withoutToken } from './token.ts';
import { Uploads } from './uploads.ts';

const LARGEST_BODY_BYTES = 256 * 1024;

export function createApp(services: Services, gate: Gate): Express {
  const app = express();
  // It would hash every answer, and save none of the work of making one. Files keep their own.
  app.disable('etag');
  app.use(logRequests(services.log, gate.token));
  app.use(securityHeaders());
  app.use(async (request, _response, next) => next(await gate.refusalOf(request)));

  // The page's own files hold no data, and are what shows the sign-in.
  app.use(API_ROOT, (request, _response, next) => next(gate.challengeOf(request)));
  app.post(API_ROOT + createSession.path, setSessionCookie(gate.token));
  app.use(API_ROOT, apiRouter(services));
  app.use(express.static(packagePath('dist/client')));
  app.use((request) => {
    throw new Problem(404, `nothing is at ${request.path}; see ${API_ROOT}/openapi.json`);
  });
  app.use(problemHandler(services.log));
  return app;
}

function apiRouter(services: Services): Router {
  const router = express.Router();
  const uploads = new Uploads();
  for (const route of ROUTES) {
    const serve = handlerOf(route, services);
    const isUpload = route.largestUploadBytes !== undefined;
    router[route.method](expressPathOf(route), (request, response) =>
      isUpload ? uploads.admit(() => serve(request, response)) : serve(request, response),
    );
  }
  for (const route of ROUTES) router.all(expressPathOf(route), refuseOtherMethods(route.path));
  return router;
}

function handlerOf(
  route: Route,
  services: Services,
): (request: Request, response: Response) => Promise<void> {
  const readBody = promisify(bodyReaderOf(route));

  return async (request, response): Promise<void> => {
    await readBody(request, response);
    const answer = await answerOf(route, request, services);
    response.status(route.status ?? 200);
    if (answer instanceof Download) await answer.sendTo(response);
    else response.json(answer);
  };
}

/** A run can be deleted while it is read, and then neither the answer nor the error is true. */
async function answerOf(route: Route, request: Request, services: Services): Promise<unknown> {
  const runId = runParameters.safeParse(request.params).data?.id;
  if (runId === undefined) return route.respond(request, services);

  try {
    const answer = await route.respond(request, services);
    if (route.method === 'get') findRun(services.store, runId);
    return answer;
  } catch (error) {
    findRun(services.store, runId);
    throw error;
  }
}

function bodyReaderOf({ largestUploadBytes }: Route): ReturnType<typeof express.raw> {
  return largestUploadBytes === undefined
    ? express.text({ type: BODY_TYPES, limit: LARGEST_BODY_BYTES })
    : express.raw({ type: () => true, limit: largestUploadBytes });
}

function expressPathOf(route: Route): string {
  return route.path.replace(/\{(\w+)\}/g, ':$1');
}

function refuseOtherMethods(path: string): RequestHandler {
  const routes = ROUTES.filter((route) => route.path === path);
  const allowed = routes.map(({ method }) => method.toUpperCase()).join(', ');
  return (request): void => {
    throw new Problem(405, `${path} takes ${allowed}, not ${request.method}`, { Allow: allowed });
  };
}

function logRequests(log: Logger, token: string | null): RequestHandler {
  return ({ method, originalUrl }, response, next): void => {
    const url = withoutToken(originalUrl, token);
    const startMs = performance.now();
    response.once('finish', () => {
      const durationMs = Math.round(performance.now() - startMs);
      log.info({ method, url, status: response.statusCode, durationMs }, 'request');
    });
    next();
  };
}
