import type { RequestHandler } from 'express';
import { z } from 'zod';
import { defineRoute, NO_PARAMETERS } from '../route.ts';
import { SESSION_COOKIE, sessionOf } from '../token.ts';

export const createSession = defineRoute(
  {
    method: 'post',
    path: '/session',
    operationId: 'createSession',
    summary: 'Trade the token for a cookie, which a browser sends with downloads and the stream',
    params: NO_PARAMETERS,
    query: NO_PARAMETERS,
    answer: z.object({ status: z.literal('ok') }),
  },
  () => ({ status: 'ok' }) as const,
);

/** Goes after the check of the token, and before `createSession`. */
export function setSessionCookie(token: string | null): RequestHandler {
  return (request, response, next): void => {
    // Behind a proxy, only the page knows whether it came over HTTPS.
    const secure = request.headers.origin?.startsWith('https:') ?? false;
    const options = { httpOnly: true, sameSite: 'strict', secure } as const;
    if (token !== null) response.cookie(SESSION_COOKIE, sessionOf(token), options);
    next();
  };
}
