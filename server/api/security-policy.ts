import type { RequestHandler } from 'express';
import helmet from 'helmet';

/** The page may load from, and talk to, this server alone. */
export function securityHeaders(): RequestHandler {
  return helmet({
    contentSecurityPolicy: {
      // The defaults would upgrade every request to HTTPS, which this server does not speak.
      useDefaults: false,
      directives: {
        defaultSrc: ["'self'"],
        // Cesium compiles WebAssembly and adds a style sheet as it loads.
        scriptSrc: ["'self'", "'wasm-unsafe-eval'"],
        styleSrc: ["'self'", "'unsafe-inline'"],
        imgSrc: ["'self'", 'data:'],
        objectSrc: ["'none'"],
        baseUri: ["'none'"],
        formAction: ["'self'"],
        frameAncestors: ["'none'"],
      },
    },
    strictTransportSecurity: false,
  });
}
