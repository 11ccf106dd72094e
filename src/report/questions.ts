// What a report asks about a result, and which analysis answers. These are the only services that it knows by name.
import { winnersOf } from '../engine/answer/findings.js';
import type { Solved } from '../engine/answer/presentation.js';
import type { Service } from '../engine/service.js';
import { quote } from '../model/errors.js';
import type { Value } from '../model/value.js';
import { VersatileOrderedAssignments } from '../model/versatile-ordered-assignments.js';
import { numbersIn } from '../engine/answer/charts.js';

type Parameters = Readonly<Record<string, Value>>;

export interface Question {
  readonly topic: 'why' | 'robustness';
  readonly title: string;
  /** How the answer is found, for a reader who knows no method. */
  readonly how: string;
  readonly analysis: string;
  readonly parameters?: Parameters;
  /** What to change for a second, quicker try. */
  readonly quicker?: Parameters;
  /** Its answer also stands on the first page. */
  readonly isKey?: boolean;
}

const ONE_AT_A_TIME =
  'One of its values is moved at a time, while everything else stays as it is, until the outcome changes.';
const MOST_ASKED_OF_SORTING = 3;

function breakEven(title: string, parameters: Parameters): Question {
  return { topic: 'why', title, how: ONE_AT_A_TIME, analysis: 'breakEven', parameters, quicker: { resolution: 0.02 } };
}

function robustness({ inputs }: Service, solved: Solved, analysis: string, outcome: string): Question[] {
  const hasWeights = 'weights' in inputs && solved.inputs.has('weights');
  const what = hasWeights ? 'weights' : 'values in the table';
  const simulation: Question = {
    topic: 'robustness',
    title: `What if the ${what} are a little off?`,
    how: `The problem is solved many times over, each time with ${what} that differ a little, at random. The picture shows how often each alternative ends in each ${outcome}.`,
    analysis,
    parameters: hasWeights ? {} : { performanceSpread: 0.05 },
    quicker: { samples: 500 },
    isKey: true,
  };
  const stability: Question = {
    topic: 'robustness',
    title: 'How far can one weight move?',
    how: 'One weight is raised and lowered, while the others keep their proportions. The wider its range, the less the result hangs on it.',
    analysis: 'weightStability',
    quicker: { resolution: 0.02 },
  };
  // A method that can do without its weights would be tried with any weights at all.
  return hasWeights ? [simulation, stability] : 'weights' in inputs ? [] : [simulation];
}

function ofRanking(ranks: ReadonlyMap<string, number>): Question[] {
  const order = [...ranks].sort(([, a], [, b]) => a - b).map(([id]) => id);
  const [first, second] = order;
  if (second === undefined) return [];
  const runnerUp = order[winnersOf(ranks).length];
  const lead: Question = {
    topic: 'why',
    title:
      runnerUp === undefined
        ? `Why do ${quote(first)} and ${quote(second)} tie?`
        : `Why does ${quote(first)} come before ${quote(runnerUp)}?`,
    how: 'The gap between the two is split into the part that is due to each criterion. The parts add up to the whole gap.',
    analysis: 'explainPair',
    parameters: { alternative: first, rival: runnerUp ?? second },
    quicker: { samples: 20 },
    isKey: true,
  };
  if (runnerUp === undefined) return [lead];
  return [lead, breakEven(`What would it take for ${quote(runnerUp)} to come first?`, { alternative: runnerUp })];
}

/** Of the best categories that have members, the first member of each. */
function ofSorting(assignments: VersatileOrderedAssignments): Question[] {
  const categories = [...assignments.getCategories()].reverse();
  const alternatives = [...assignments.getAlternatives()];
  const worstOf = (id: string): string | undefined =>
    categories.findLast((one) => assignments.getCategoriesOf(id)?.has(one));
  const questions = categories.flatMap((category, k) => {
    const alternative = alternatives.find((id) => worstOf(id) === category);
    if (alternative === undefined) return [];
    return k === 0
      ? breakEven(`How safely is ${quote(alternative)} in ${quote(category)}?`, { alternative, category })
      : breakEven(`What keeps ${quote(alternative)} out of ${quote(categories[k - 1])}?`, {
          alternative,
          category: categories[k - 1],
        });
  });
  return questions.slice(0, MOST_ASKED_OF_SORTING);
}

/** None, unless the result is a ranking or a sorting. */
export function questionsOn(service: Service, solved: Solved): Question[] {
  const { result, has } = solved;
  if (has('ranks') && service.outputs.ranks.tag === 'alternativesValues')
    return [
      ...ofRanking(numbersIn(result.ranks as ReadonlyMap<string, Value>) ?? new Map()),
      ...robustness(service, solved, 'rankAcceptability', 'place'),
    ];
  const sorting = Object.keys(service.outputs)
    .filter((port) => service.outputs[port].tag === 'alternativesAssignments' && has(port))
    .map((port) => result[port])
    .find((value) => value instanceof VersatileOrderedAssignments);
  return sorting ? [...ofSorting(sorting), ...robustness(service, solved, 'categoryAcceptability', 'category')] : [];
}
