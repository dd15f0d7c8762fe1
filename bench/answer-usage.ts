// Loaded into a measured server, to say on request what it has used, worker threads included.
import { isMainThread } from 'node:worker_threads';

function memoryUsage(): NodeJS.MemoryUsage {
  // Buffers are freed only after the collection that finds them.
  globalThis.gc?.();
  globalThis.gc?.();
  return process.memoryUsage();
}

if (isMainThread) {
  process.on('message', (asked) => {
    process.send?.(asked === 'memory' ? memoryUsage() : process.resourceUsage());
  });
  process.channel?.unref();
}
