import { InvalidInputError, quote, refuse } from './errors.js';
import { didYouMean } from './suggest.js';
import { describeEntry, type Entry, labelOf, numberOf, valuesOf } from './value.js';

/** `minimum` and `maximum` are allowed themselves; `above` and `below` are not. */
export interface Range {
  readonly minimum?: number;
  readonly maximum?: number;
  readonly above?: number;
  readonly below?: number;
}

/** The values that a parameter accepts, as forms and references show them. */
export interface Domain extends Range {
  readonly type: 'real' | 'integer' | 'boolean' | 'choice' | 'text' | 'list' | 'counts' | 'numbers';
  readonly choices?: readonly string[];
  /** In words, to follow "expected". */
  readonly expected: string;
}

/** An option of a method. The method and its service share the one declaration, so a default or a range stands once. */
export class Parameter<T = unknown> {
  constructor(
    readonly description: string,
    readonly domain: Domain,
    /** Gives `undefined` for an entry outside the domain. */
    private readonly parse: (entry: Entry) => T | undefined,
    /** What holds when the parameter is not given. Without it the parameter is required. */
    readonly fallback?: { readonly value: T },
  ) {}

  default(value: T): Parameter<T> {
    return new Parameter(this.description, this.domain, this.parse, { value });
  }

  optional(): Parameter<T | undefined> {
    return new Parameter<T | undefined>(this.description, this.domain, this.parse, { value: undefined });
  }

  read(name: string, entry: Entry | undefined): T {
    if (entry === undefined && this.fallback) return this.fallback.value;
    const value = entry === undefined ? undefined : this.parse(entry);
    if (value !== undefined) return value;
    const { expected, choices = [] } = this.domain;
    if (entry === undefined)
      refuseParameter(name, `${name} is missing; expected ${expected}. ${this.description}`.trim());
    const hint = typeof entry === 'string' ? didYouMean(entry, choices) : '';
    return refuseParameter(name, `${name} is ${describeEntry(entry)}; expected ${expected}.${hint}`);
  }
}

export type ParameterSet = Readonly<Record<string, Parameter>>;

/** A value for each parameter, defaults filled in. */
export type Settings<P extends ParameterSet> = { readonly [K in keyof P]: ReturnType<P[K]['read']> };

/** What a caller passes. */
export type Options<P extends ParameterSet> = Partial<Settings<P>>;

/** What a caller passes to a method without parameters. */
export type NoOptions = Readonly<Record<string, never>>;

export function refuseParameter(parameter: string, message: string): never {
  throw new InvalidInputError(message, { port: 'parameters', parameter });
}

/** Checks the options against the parameters and fills in the defaults. */
export function settle<P extends ParameterSet>(parameters: P, options: Options<P> = {}): Settings<P> {
  if (typeof options !== 'object' || options === null) {
    refuse('parameters', `the options are ${describeEntry(options)}; expected an object of parameters by name.`);
  }
  const given = options as Readonly<Record<string, Entry | undefined>>;
  const names = Object.keys(parameters);
  for (const name of Object.keys(given)) {
    if (Object.hasOwn(parameters, name)) continue;
    const known = names.length > 0 ? `The parameters are ${names.join(', ')}.` : 'The method has none.';
    refuseParameter(name, `${quote(name)} is not a parameter.${didYouMean(name, names)} ${known}`);
  }
  const settings: Record<string, unknown> = {};
  for (const name of names) settings[name] = parameters[name].read(name, given[name]);
  return settings as Settings<P>;
}

function describeRange({ minimum, maximum, above, below }: Range): string {
  if (minimum !== undefined && maximum !== undefined) return ` from ${minimum} to ${maximum}`;
  const ends = Object.entries({ 'of at least': minimum, above, 'at most': maximum, below });
  return ends.flatMap(([words, bound]) => (bound === undefined ? [] : ` ${words} ${bound}`)).join(' and');
}

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** Labels count too: the command line and some legacy clients have nothing else. */
function numberIn(entry: Entry, range: Range): number | undefined {
  const { minimum = -Infinity, maximum = Infinity, above = -Infinity, below = Infinity } = range;
  const x = numberOf(typeof entry === 'string' && DECIMAL.test(entry.trim()) ? Number(entry) : entry);
  return x !== undefined && x >= minimum && x <= maximum && x > above && x < below ? x : undefined;
}

/** NaN stands for an item that is no number in the range. */
function numbersIn(entry: Entry, range: Range): number[] {
  const items = typeof entry === 'string' ? (entry.match(/[^\s,]+/g) ?? []) : valuesOf(entry);
  return items.map((item) => numberIn(item, range) ?? NaN);
}

const BOOLEANS = new Map([
  ['true', true],
  ['false', false],
]);

/** The kinds of parameter. Each is required until `.default(…)` or `.optional()` follows. */
export const parameter = {
  real(description: string, range: Range = {}): Parameter<number> {
    const expected = `a number${describeRange(range)}`;
    return new Parameter(description, { type: 'real', ...range, expected }, (entry) => numberIn(entry, range));
  },

  integer(description: string, range: Range = {}): Parameter<number> {
    const expected = `a whole number${describeRange(range)}`;
    return new Parameter(description, { type: 'integer', ...range, expected }, (entry) => {
      const x = numberIn(entry, range);
      return Number.isSafeInteger(x) ? x : undefined;
    });
  },

  boolean(description: string): Parameter<boolean> {
    return new Parameter(description, { type: 'boolean', expected: 'true or false' }, (entry) =>
      typeof entry === 'boolean' ? entry : BOOLEANS.get(labelOf(entry)?.trim().toLowerCase() ?? ''),
    );
  },

  choice<const C extends string>(description: string, choices: readonly C[]): Parameter<C> {
    const expected = `one of ${choices.join(', ')}`;
    return new Parameter(description, { type: 'choice', choices, expected }, (entry) =>
      choices.find((choice) => choice.toLowerCase() === labelOf(entry)?.trim().toLowerCase()),
    );
  },

  text(description: string): Parameter<string> {
    return new Parameter(
      description,
      { type: 'text', expected: 'a text' },
      (entry) => labelOf(entry) ?? numberOf(entry)?.toString(),
    );
  },

  /** Whole numbers of 0 or more: a list, a lone one, or a label with commas or blanks between them. */
  counts(description: string): Parameter<readonly number[]> {
    return new Parameter(
      description,
      { type: 'counts', expected: 'a list of whole numbers of at least 0' },
      (entry) => {
        const counts = numbersIn(entry, { minimum: 0 });
        return counts.every(Number.isSafeInteger) ? counts : undefined;
      },
    );
  },

  /** Any numbers, in the same forms. */
  numbers(description: string, range: Range = {}): Parameter<readonly number[]> {
    const expected = `a list of numbers${describeRange(range)}`;
    return new Parameter(description, { type: 'numbers', expected }, (entry) => {
      const numbers = numbersIn(entry, range);
      return numbers.some(Number.isNaN) ? undefined : numbers;
    });
  },

  /** Several names: a list of labels, or one label with commas or blanks between them. */
  list(description: string): Parameter<readonly string[]> {
    return new Parameter(description, { type: 'list', expected: 'one or more names' }, (entry) => {
      const labels = valuesOf(entry).map(labelOf);
      const names = labels.join(' ').match(/[^\s,]+/g);
      return labels.includes(undefined) || !names ? undefined : [...names];
    });
  },
};
