// Loaded into a measured process, to pass on what it used. The figures include its worker threads.
import { writeSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';

const REPORT_DESCRIPTOR = 3;

if (isMainThread) {
  process.on('exit', () => writeSync(REPORT_DESCRIPTOR, JSON.stringify(process.resourceUsage())));
}
