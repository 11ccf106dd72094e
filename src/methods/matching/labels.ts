import { quote, refuse } from '../../model/errors.js';
import { didYouMean } from '../../model/suggest.js';
import { describeEntry, type Entry, labelOf } from '../../model/value.js';
import { refuseUnknownCriteria, type TableProblem } from '../problem.js';

/** For each criterion, the one of `choices` that `port` names, in any case, or `undefined` if it names none. */
export function choicesFor<Port extends string, Choice extends string>(
  problem: TableProblem & { readonly [P in NoInfer<Port>]?: ReadonlyMap<string, Entry> },
  port: Port,
  criteria: readonly string[],
  choices: readonly Choice[],
): (Choice | undefined)[] {
  const labels: ReadonlyMap<string, Entry> = problem[port] ?? new Map();
  refuseUnknownCriteria(problem, labels, port);
  return criteria.map((id) => {
    const entry = labels.get(id) ?? null;
    if (entry === null) return undefined;
    const label = labelOf(entry)?.trim() ?? '';
    return (
      choices.find((choice) => choice.toLowerCase() === label.toLowerCase()) ??
      refuse(
        port,
        `${quote(id)} has ${describeEntry(entry)}; expected one of ${choices.join(', ')}.${didYouMean(label, choices)}`,
      )
    );
  });
}
