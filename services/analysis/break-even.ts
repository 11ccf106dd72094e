import { breakEven, breakEvenParameters, type BreakEvenResult } from '../../src/methods/analysis/break-even.js';
import { refuseParameter } from '../../src/model/parameter.js';
import { defineService, output, type Picture, summaryOutput } from '../../src/engine/declare.js';
import type { Service } from '../../src/engine/service.js';
import { offers } from '../examples.js';
import { step } from '../ports.js';
import {
  analyse,
  chosen,
  firstNote,
  idleSeed,
  type MethodAnd,
  methodParameter,
  oneMethodBinder,
  studiedAssignments,
  WRAPPING_EITHER,
} from './one-method.js';
import { type InputsOfAll, inputsOfAll } from './wrapped-method.js';

const parameters = { ...breakEvenParameters, seed: idleSeed };

const outputs = {
  breakEvenValues: output(
    'criteriaValues',
    'The performance at which the goal is gained or lost; no entry if there is none.',
  ),
  changes: output('criteriaValues', 'That performance less the present one.'),
  summary: summaryOutput('met, whether the goal is met as things stand.'),
  relativeChanges: step.byCriterion('Each change divided by the range of its column.'),
};

const movesPicture: Picture<{ changes: unknown }> = {
  name: 'moves',
  title: 'What would change the outcome',
  outputs: ['changes'],
  async draw(_, { result }) {
    const all = [...(result.moves as BreakEvenResult['moves'])];
    const moves = all.flatMap(([id, move]) => (move ? { id, size: move.relative, from: move.from, to: move.to } : []));
    const idle = all.flatMap(([id, move]) => (move ? [] : id));
    return (await import('../../src/pictures/questions.js')).moveBars(moves, idle);
  },
};

export type BreakEvenService<S extends Service> = Service<
  'breakEven',
  InputsOfAll<S>,
  MethodAnd<typeof parameters>,
  typeof outputs
>;

export function breakEvenService<S extends Service>(methods: readonly S[]): BreakEvenService<S> {
  return defineService({
    name: 'breakEven',
    purpose: 'analyse',
    summary: 'Finds what it would take for an alternative to reach a rank or a category, or to lose it.',
    description: `The goal is \`rank\`, alone or shared, or \`category\`, or anything better. One performance of \`alternative\` moves at a
time: in the better direction while the goal is missed, in the worse while it is met, and both ways on a criterion without direction.
A break-even number just meets the goal. On a scale of labels the entry is the first label at which the outcome differs.

The search ends at the bound of the scale, or else one range beyond the column's extreme, profiles included. It walks there in
steps of \`resolution\` of the way and bisects the first step that differs, so a change that lasts less than a step can go unseen.
The first message names the move that is smallest against the range of its column.

${WRAPPING_EITHER}`,
    inputs: inputsOfAll(methods),
    parameters: { method: methodParameter(methods), ...parameters },
    outputs,
    finding: firstNote,
    pictures: [movesPicture],
    cost: 'open',
    example: { ...offers, parameters: { method: 'topsis', alternative: 'centre' } },
    binder: oneMethodBinder('breakEven', methods),
    solve(values, { method: name, alternative, rank, category, resolution, ...named }, context) {
      const method = chosen(methods, { method: name });
      const assignments = studiedAssignments(method, named.assignments, category !== undefined);
      if (category !== undefined && assignments === undefined)
        refuseParameter('category', `category is given, but ${method.name} does not sort; expected rank instead.`);
      const options = { alternative, rank, category, resolution, assignments };
      return analyse(
        methods,
        method,
        values,
        context,
        ({ ranker, problem }) => breakEven(ranker, problem, options, context),
        {
          outputs: [assignments ?? 'ranks'],
        },
      );
    },
  });
}
