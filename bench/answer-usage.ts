// Loaded into a measured server, to say on request what it has used, worker threads included.
import { isMainThread } from 'node:worker_threads';

if (isMainThread) {
  process.on('message', () => process.send?.(process.resourceUsage()));
  process.channel?.unref();
}
