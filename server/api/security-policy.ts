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
        // Cesium compiles WebAssembly, evaluates code as it loads and starts workers from blobs.
        scriptSrc: ["'self'", "'wasm-unsafe-eval'", "'unsafe-eval'", 'blob:'],
        workerSrc: ["'self'", 'blob:'],
        styleSrc: ["'self'", "'unsafe-inline'"],
        imgSrc: ["'self'", 'data:', 'blob:'],
        fontSrc: ["'self'", 'data:'],
        connectSrc: ["'self'", 'data:', 'blob:'],
        objectSrc: ["'none'"],
        baseUri: ["'none'"],
        formAction: ["'self'"],
        frameAncestors: ["'none'"],
      },
    },
    strictTransportSecurity: false,
  });
}
