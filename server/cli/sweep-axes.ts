// `--set KEY=VALUE` and `--vary KEY=A,B,C`.
import { parse } from 'yaml';
import type { Axis, Study } from '../analysis/sweep/study.ts';
import { InputError } from '../common/errors.ts';
import { quote } from '../common/schema-problem.ts';

/** As in 1,000 or 0,05, which would be read as two values. */
const THOUSANDS = /\d,0\d/;

/** One that names a setting of the study takes the place of the study's own. */
export function withAxes(study: Study, set: readonly string[], vary: readonly string[]): Study {
  const fixed = set.map((text) => axisOf('--set', text));
  const varied = vary.map((text) => axisOf('--vary', text));
  const several = fixed.find(({ values }) => values.length > 1);
  if (several) throw new InputError(`${several.place}: takes one value; for several, use --vary`);

  const stands = ({ path }: Axis): boolean =>
    [...fixed, ...varied].every((axis) => axis.path !== path);
  return {
    ...study,
    fixed: [...study.fixed.filter(stands), ...fixed],
    varied: [...study.varied.filter(stands), ...varied],
  };
}

function axisOf(option: string, text: string): Axis {
  const [, path, list] = /^([^=]+)=(.*\S.*)$/s.exec(text) ?? [];
  if (!path) throw new InputError(`${option}: ${quote(text)} is not such as handoff.overlapS=2`);

  const place = `${option} ${path}`;
  if (THOUSANDS.test(list))
    throw new InputError(`${place}: write numbers without commas inside them`);
  try {
    const values = parse(`[${list}\n]`, { logLevel: 'error', maxAliasCount: 0 });
    return { path: path.trim(), values, place, folder: process.cwd() };
  } catch {
    throw new InputError(`${place}: ${quote(list)} is not a list of values with commas between`);
  }
}
