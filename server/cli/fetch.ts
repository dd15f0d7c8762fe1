import { copyFileSync } from 'node:fs';
import path from 'node:path';
import { Command, Option } from 'commander';
import { InputError, messageOf } from '../common/errors.ts';
import { formatTime } from '../common/time.ts';
import { defaultFetchSettings, fetchGroup } from '../orbit/celestrak/fetch-group.ts';
import { GROUP_NAME, GROUP_NAME_RULE } from '../orbit/celestrak/query.ts';
import { loadElements } from './element-file.ts';
import { type Format, formatOption, print, warn } from './output.ts';

interface Options {
  readonly supplemental: boolean;
  readonly output?: string;
  readonly baseUrl: string;
  readonly cache: string;
  readonly format: Format;
}

export function fetchCommand(): Command {
  const { baseUrl, cacheFolder } = defaultFetchSettings();
  const setting = (flags: string, meaning: string, variable: string, value: string): Option =>
    new Option(flags, `${meaning} (env: ${variable})`).default(value);

  return new Command('fetch')
    .description("download a group's elements from CelesTrak, at most once in two hours")
    .argument('<group>', 'such as starlink, oneweb, iridium-NEXT or geo')
    .option('--supplemental', "the sets fitted to the operator's own ephemerides", false)
    .option('--output <file>', 'also save the elements, which are OMM in CSV, here')
    .addOption(setting('--base-url <url>', 'where CelesTrak is', 'SKYCHORD_CELESTRAK_URL', baseUrl))
    .addOption(setting('--cache <folder>', 'where copies are kept', 'SKYCHORD_CACHE', cacheFolder))
    .addOption(formatOption())
    .action(fetchElements);
}

async function fetchElements(group: string, options: Options): Promise<void> {
  if (!GROUP_NAME.test(group)) throw new InputError(`the group "${group}" ${GROUP_NAME_RULE}`);

  const { supplemental, output, baseUrl, cache } = options;
  const settings = { baseUrl, cacheFolder: cache, nowMs: Date.now() };
  const fetched = await fetchGroup({ group, supplemental }, settings);
  if (fetched.warning !== null) warn(fetched.warning);

  const row = {
    group,
    status: fetched.status,
    downloaded: formatTime(fetched.downloadedMs),
    satellites: loadElements([fetched.file], {}, null).elementSets.length,
    file: output === undefined ? fetched.file : saveAs(fetched.file, output),
  };
  const columns = ['group', 'status', 'downloaded', 'satellites', 'file'] as const;
  print(options.format, { document: row, columns, rows: [row] });
}

function saveAs(file: string, output: string): string {
  try {
    copyFileSync(file, output);
  } catch (error) {
    throw new InputError(`--output: cannot write ${output}: ${messageOf(error)}`);
  }
  return path.resolve(output);
}
