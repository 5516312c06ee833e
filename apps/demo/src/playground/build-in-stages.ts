import { attempt } from '../attempt.js';

export interface Built<Field extends string, Options, Value> {
  options: Options;
  value?: Value | undefined;
  errors: Partial<Record<Field, string>>;
}

/**
 * Creates something from the options of several fields. If that fails, it takes the fields away,
 * last first, until it works, and puts the error on the field that made the difference.
 */
export function buildInStages<Field extends string, Options extends object, Value>(
  create: (options: Options) => Value,
  stages: Record<Field, Partial<Options>>,
): Built<Field, Options, Value> {
  const fields = Object.keys(stages) as Field[];
  const upTo = (count: number): Options =>
    Object.assign({}, ...fields.slice(0, count).map((field) => stages[field])) as Options;
  const options = upTo(fields.length);
  const { value, error } = attempt(() => create(options));

  const errors: Partial<Record<Field, string>> = {};
  if (error !== undefined) {
    const works = (count: number): boolean =>
      attempt(() => create(upTo(count))).error === undefined;
    errors[fields.findLast((_, index) => index === 0 || works(index)) as Field] = error;
  }
  return { options, value, errors };
}
