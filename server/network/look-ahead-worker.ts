// A worker thread's entry: it prepares periods on its own copy of a mesh, until it is terminated.
import { parentPort, workerData } from 'node:worker_threads';
import { LaserMesh, type Pair } from './laser-mesh.ts';
import type { MeshCopy, PeriodOrder } from './look-ahead.ts';

const port = parentPort;
if (!port) throw new Error('This module runs only as a worker thread');

const { sets, settings, isAwaited }: MeshCopy = workerData;
const mesh = new LaserMesh(sets, settings);

port.on('message', ({ fromMs, pairs, failures }: PeriodOrder) => {
  mesh.failures = failures;
  port.postMessage(mesh.prepare(fromMs, untilAwaited(pairs)));
});

function* untilAwaited(pairs: readonly Pair[]): Generator<Pair> {
  for (const pair of pairs) {
    if (Atomics.load(isAwaited, 0)) return;
    yield pair;
  }
}
