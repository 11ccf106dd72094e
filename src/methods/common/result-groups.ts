// For a method whose outputs come in costly groups, which its parameter `results` names.
import { type Monitor, partOf } from '../../model/monitor.js';
import { type Parameter, parameter, refuseParameter } from '../../model/parameter.js';
import { didYouMean } from '../../model/suggest.js';
import { quote } from '../../model/errors.js';

/** The outputs of each group. The first group is the default. */
export type ResultGroups = Readonly<Record<string, readonly string[]>>;

/** What a service knows of the request, beside its monitor. */
export interface Selection extends Monitor {
  /** The outputs that the request has named. If there are any, they decide in place of `results`. */
  readonly asked?: readonly string[];
  /** The outputs that may be returned at all. */
  readonly wanted?: ReadonlySet<string>;
}

export function resultsParameter(groups: ResultGroups): Parameter<readonly string[]> {
  const names = Object.keys(groups);
  return parameter.list(`The groups of outputs to compute: ${names.join(', ')}.`).default(names.slice(0, 1));
}

/** The outputs to compute. `always` are those of no group, which come unless the request names others. */
export function selectedOutputs(
  groups: ResultGroups,
  results: readonly string[],
  { asked = [], wanted }: Selection,
  always: readonly string[] = [],
): ReadonlySet<string> {
  const names = Object.keys(groups);
  const grouped = results.flatMap((result) => {
    const name = names.find((one) => one.toLowerCase() === result.toLowerCase());
    if (name !== undefined) return groups[name];
    const hint = didYouMean(result, names);
    return refuseParameter('results', `results holds ${quote(result)}; expected some of ${names.join(', ')}.${hint}`);
  });
  const named = asked.filter((name) => name !== 'explain');
  return new Set((named.length > 0 ? named : [...grouped, ...always]).filter((name) => wanted?.has(name) ?? true));
}

/** Some outputs, and the work that gives them. */
export type Stage<Result> = readonly [
  outputs: readonly (keyof Result & string)[],
  work: (monitor: Monitor) => Promise<Partial<Result>>,
];

/** Runs in turn the stages that have a selected output. Each counts for an equal share of the progress. */
export async function runStages<Result extends object>(
  stages: readonly Stage<Result>[],
  selected: ReadonlySet<string>,
  monitor: Monitor,
): Promise<Partial<Result>> {
  const needed = stages.filter(([outputs]) => outputs.some((name) => selected.has(name)));
  const result: Partial<Result> = {};
  for (const [k, [, work]] of needed.entries()) Object.assign(result, await work(partOf(monitor, k, needed.length)));
  return result;
}
