import { Command, Option } from 'commander';
import { notEmpty } from './options.ts';
import { printable, warn } from './output.ts';
import { workersOption } from './workers-option.ts';

interface Options {
  readonly redis: string;
  readonly workers: number;
}

export function workerCommand(): Command {
  const redis = new Option('--redis <url>', 'such as redis://127.0.0.1:6379')
    .env('SKYCHORD_REDIS')
    .argParser(notEmpty)
    .makeOptionMandatory();

  return new Command('worker')
    .description('compute the cases of sweeps that are run with --redis, until it is stopped')
    .addOption(redis)
    .addOption(workersOption())
    .action(work);
}

async function work({ redis: url, workers: threads }: Options): Promise<void> {
  const { BUILD_NAME, redisPlace } = await import('../jobs/sweep/redis.ts');
  const { startWorker } = await import('../jobs/sweep/redis-worker.ts');
  const log = (message: string): void => void process.stderr.write(`${printable(message)}\n`);

  await startWorker({ url, threads, log, warn });
  log(`Waiting at ${redisPlace(url)} for cases of build ${BUILD_NAME}`);
}
