import { supportOf, unimodal } from '../../../../../src/methods/sorting/group-sorting.js';
import { input } from '../../../../../src/engine/declare.js';
import { listsOutput, type ValueLists } from '../../../values.js';
import { categoriesOf, categoryInputs, spansIn } from '../categories.js';
import * as flats from '../examples.js';
import { alternatives, prometheeStep } from '../family.js';
import { memberInputs, membersIn, numbered, sent } from '../members.js';

export default prometheeStep.service({
  name: 'groupClassAcceptabilities-PUT',
  purpose: 'sort',
  summary: 'Says what share of a group accepts each category for each alternative.',
  description: `Two to ten members, numbered from 1, each give every alternative a category or an interval. The support of a category is the
share of them whose answer covers it. The unimodal support raises each dip to the lower of the two peaks beside it.

Each share is a label such as \`66%\`, rounded down, with the id of its category. They run from the worst category to the best, which has
the highest number in \`categories_values\`.`,
  inputs: {
    alternatives,
    categories: categoryInputs.categories.with({ description: 'It plays no part.' }).optional(),
    categories_values: categoryInputs.categories_values,
    ...memberInputs('assignments_', (_, k) => input('alternativesAssignments', `The answers of member ${k}.`)),
  },
  outputs: {
    alternatives_support: listsOutput('The support of each category.'),
    unimodal_alternatives_support: listsOutput('The same with a single peak.'),
  },
  diviz: { inputs: ['alternatives', ...numbered('assignments_'), 'categories', 'categories_values'] },
  example: {
    alternatives: flats.alternatives,
    categories_values: flats.categories.categories_values,
    assignments_1: flats.assignments,
    assignments_2: { harbour: 'reject', centre: 'maybe', suburb: 'maybe' },
  },
  solve(problem) {
    const ids = problem.alternatives;
    const categories = categoriesOf({ categories_values: problem.categories_values });
    const answers = membersIn(problem, 'assignments_').map((k) =>
      spansIn(sent(problem, `assignments_${k}`), ids, categories, `assignments_${k}`),
    );
    const support = ids.map((_, a) =>
      supportOf(
        answers.map((spans) => spans[a]),
        categories.length,
      ),
    );
    const labelled = (counts: readonly number[][]): ValueLists => ({
      valueIds: categories,
      lists: new Map(
        ids.map((id, a) => [id, counts[a].map((count) => `${Math.floor((100 * count) / answers.length)}%`)]),
      ),
    });
    return { alternatives_support: labelled(support), unimodal_alternatives_support: labelled(support.map(unimodal)) };
  },
});
