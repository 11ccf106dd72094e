import { input } from '../../../../src/engine/declare.js';
import { PossibleCategories } from '../../../../src/methods/learning/robust/possible-categories.js';
import { assignmentReducts } from '../../../../src/methods/learning/robust/reducts.js';
import type { SortingRegression, SortingStatement } from '../../../../src/methods/learning/robust/sorting-models.js';
import { quote, refuse } from '../../../../src/model/errors.js';
import { type AssignmentRecord, type Fragment, fragment, type Pair } from '../../../../src/model/fragment.js';
import type { Interval } from '../../../../src/model/value.js';
import { fragmentsOutput, levelsIn } from '../../statements.js';
import {
  alternativeParameter,
  AT_LEAST,
  AT_MOST,
  common,
  formOf,
  MODELS,
  rorutadis,
  rowNamed,
  studyOf,
} from './family.js';

/** Each end that says something as a statement of its own: examples, leads and sizes, the lower ends of each first. */
function endsOf({ statements, categories }: SortingRegression): SortingStatement[] {
  return (['assignment', 'lead', 'size'] as const).flatMap((kind) => {
    const [least, most] = kind === 'assignment' ? [0, categories.length - 1] : [-Infinity, Infinity];
    const own = statements.filter((one) => one.kind === kind);
    return [
      ...own.filter((one) => one.least > least).map((one) => ({ ...one, most })),
      ...own.filter((one) => one.most < most).map((one) => ({ ...one, least })),
    ];
  });
}

/** Ends in the forms of the inputs. */
function fragmentsOf(
  ends: readonly SortingStatement[],
  { table: { alternatives: ids }, categories }: SortingRegression,
  id?: string,
): Fragment[] {
  const examples: AssignmentRecord[] = [];
  const [atLeast, atMost]: Pair[][] = [[], []];
  const sizes = new Map<string, Interval>();
  for (const end of ends) {
    const { least, most } = end;
    if (end.kind === 'assignment') {
      examples.push({
        alternative: ids[end.row],
        assignment: least > 0 ? { lower: categories[least] } : { upper: categories[most] },
      });
    } else if (end.kind === 'lead') {
      (most === Infinity ? atLeast : atMost).push({
        row: ids[end.row],
        column: ids[end.over],
        value: most === Infinity ? least : most,
      });
    } else {
      const category = categories[end.level];
      // A category has one entry, so its two ends share an interval.
      sizes.set(category, { kind: 'interval', lower: sizes.get(category)?.lower ?? least, upper: most });
    }
  }
  const lists = [
    [examples.length, fragment('assignmentRecords', examples, { id })],
    [atLeast.length, fragment('alternativesMatrix', atLeast, { id, concept: AT_LEAST })],
    [atMost.length, fragment('alternativesMatrix', atMost, { id, concept: AT_MOST })],
    [sizes.size, fragment('categoriesValues', sizes, { name: id })],
  ] as const;
  return lists.flatMap(([length, list]) => (length > 0 ? list : []));
}

export default rorutadis.service({
  ...common,
  name: 'RORUTADIS-PreferentialReducts-PUT',
  summary: "Lists the statements on which an alternative's possible categories rest.",
  description: `A reduct is a set of statements that keeps the alternative within its possible categories, and from which none can be spared.
Each end of an example or a size is a statement of its own, and there may be 20 in all. ${MODELS}`,
  inputs: {
    ...common.inputs,
    possibleAssignments: input(
      'assignmentRecords',
      'The possible categories; those of the alternative must be the true ones.',
    ),
  },
  parameters: { ...common.parameters, alternative: alternativeParameter },
  outputs: {
    preferentialReducts: fragmentsOutput(
      'assignmentRecords',
      'The examples, leads and sizes of each reduct, in the forms of the inputs, as preferentialReduct_1 and so on; the smaller come first.',
    ),
    preferentialCore: fragmentsOutput('assignmentRecords', 'The statements that all the reducts share.'),
  },
  diviz: { forms: formOf('methodParameters', { name: 'alternative' }) },
  example: {
    ...common.example,
    possibleAssignments: { harbour: 'maybe' },
    methodParameters: { alternative: 'harbour' },
  },
  async solve(problem, settings, monitor) {
    const { categories } = problem;
    const { models, participants } = await studyOf(problem, settings, monitor);
    const row = rowNamed(participants, settings.alternative);
    const [id, port] = [participants.ids[row], 'possibleAssignments'];
    const given = problem.possibleAssignments
      .filter(({ alternative }) => alternative === id)
      .flatMap((one) => levelsIn(one, categories, port));
    const {
      lowest: { [row]: least },
      highest: { [row]: most },
    } = await PossibleCategories.of(models, monitor);
    if (Math.min(...given) !== least || Math.max(...given) !== most) {
      refuse(
        port,
        `the possible categories of ${quote(id)} run from ${quote(categories[least])} to ${quote(categories[most])}, which is not what it says.`,
      );
    }

    const regression = { ...models.regression, statements: endsOf(models.regression) };
    const reducts = (await assignmentReducts(regression, { row, least, most }, { signal: monitor.signal })) ?? [];
    const core = (reducts[0] ?? []).filter((s) => reducts.every((reduct) => reduct.includes(s)));
    const written = (set: readonly number[], name?: string): Fragment[] =>
      fragmentsOf(
        set.map((s) => regression.statements[s]),
        regression,
        name,
      );
    return {
      preferentialReducts: reducts.flatMap((reduct, k) => written(reduct, `preferentialReduct_${k + 1}`)),
      preferentialCore: written(core),
      messages: participants.warnings,
    };
  },
});
