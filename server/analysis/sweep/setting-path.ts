// A setting's place in a scenario, such as `handoff.policy` or `subChords[*].maskDeg`.
import { InputError } from '../../common/errors.ts';
import { quote } from '../../common/schema-problem.ts';

const EVERY = '*';
const PATH = /^[A-Za-z]\w*(?:\.(?:[A-Za-z]\w*|\d+|\*)|\[(?:\d+|\*)\])*$/;
const PLACE_IN_LIST = /^(?:\d+|\*)$/;

/** A copy with the value at that place. @param place What to open an error with. */
export function withSetting(
  settings: unknown,
  path: string,
  value: unknown,
  place: string,
): unknown {
  const refuse = (cause: string): never => {
    throw new InputError(`${place}: ${cause}`);
  };
  if (!PATH.test(path)) refuse(`${quote(path)} is not a setting such as subChords[*].maskDeg`);

  const replace = (node: unknown, [step, ...rest]: string[], reached: string): unknown => {
    if (step === undefined) return value;

    if (PLACE_IN_LIST.test(step)) {
      if (!Array.isArray(node)) return refuse(`${reached} is not a list`);
      if (node.length <= (step === EVERY ? 0 : Number(step))) {
        refuse(`${reached} has ${node.length} items, counted from 0`);
      }
      return node.map((item, index) => {
        const isMeant = step === EVERY || Number(step) === index;
        return isMeant ? replace(item, rest, `${reached}[${index}]`) : item;
      });
    }

    if (Array.isArray(node)) return refuse(`${reached} is a list; write ${reached}[*].${step}`);
    if (node !== undefined && typeof node !== 'object') return refuse(`${reached} has no ${step}`);
    const fields = new Map<string, unknown>(Object.entries(node ?? {}));
    fields.set(step, replace(fields.get(step), rest, reached ? `${reached}.${step}` : step));
    return Object.fromEntries(fields);
  };
  return replace(settings, stepsOf(path), '');
}

/** Whether setting the first undoes all that setting the second did. */
export function covers(path: string, other: string): boolean {
  const otherSteps = stepsOf(other);
  return stepsOf(path).every((step, at) => {
    return step === otherSteps[at] || (step === EVERY && at < otherSteps.length);
  });
}

function stepsOf(path: string): string[] {
  return path.split(/[.[\]]+/).filter((step) => step !== '');
}
