import { input, output } from '../../../../src/engine/declare.js';
import type { Service } from '../../../../src/engine/service.js';
import { requireValues } from '../../../../src/methods/common/domain.js';
import { holdsLevel, levelShortfall } from '../../../../src/methods/learning/robust/possible-categories.js';
import { leastFactor } from '../../../../src/methods/learning/robust/post-factum.js';
import { SortingModels } from '../../../../src/methods/learning/robust/sorting-models.js';
import { quote, refuse } from '../../../../src/model/errors.js';
import { info } from '../../../../src/model/message.js';
import { parameter, refuseParameter, type Settings } from '../../../../src/model/parameter.js';
import type { PerformanceTable } from '../../../../src/model/performance-table.js';
import { didYouMean } from '../../../../src/model/suggest.js';
import { numberOf } from '../../../../src/model/value.js';
import {
  alternativeParameter,
  common,
  formOf,
  modelOf,
  modelOutputs,
  MODELS,
  rorutadis,
  rowNamed,
  type Study,
  studyOf,
} from './family.js';

const PRECISION = 0.001;

const shared = {
  ...common,
  parameters: {
    ...common.parameters,
    alternative: alternativeParameter,
    atLeastToClass: parameter.text('The category that it is to reach.'),
    necessary: parameter
      .boolean('Whether it is to do so in every compatible model, and not only in some.')
      .default(false),
  },
  diviz: {
    versions: ['0.3', '0.4'],
    forms: formOf(
      'methodParameters',
      { name: 'alternative' },
      { name: 'necessary', type: 'boolean', default: '0' },
      { name: 'atLeastToClass' },
    ),
  },
  example: { ...common.example, methodParameters: { alternative: 'suburb', atLeastToClass: 'visit' } },
};

function targetOf(
  { models, participants }: Study,
  settings: Settings<typeof shared.parameters>,
): readonly [{ row: number; level: number }, 'necessary' | 'possible'] {
  const { categories } = models.regression;
  const category = settings.atLeastToClass.trim();
  if (!categories.includes(category)) {
    refuseParameter(
      'atLeastToClass',
      `atLeastToClass is ${quote(category)}; expected an active category.${didYouMean(category, categories)}`,
    );
  }
  const target = { row: rowNamed(participants, settings.alternative), level: categories.indexOf(category) };
  return [target, settings.necessary ? 'necessary' : 'possible'];
}

const valueChange = rorutadis.service({
  ...shared,
  name: 'RORUTADIS-PostFactum-InvestigateValueChange-PUT',
  summary: 'Tells how much value an alternative lacks to reach a category.',
  description: `The least that it lacks in a compatible model, or with \`necessary\` the most, and one model in which it lacks that. ${MODELS}`,
  legacy: { successor: 'robustSorting' },
  outputs: {
    values: output('alternativesValues', 'The value that it lacks, 0 or more.').with({
      naming: { concept: 'investigationResultValue' },
    }),
    ...modelOutputs,
  },
  async solve(problem, settings, monitor) {
    const study = await studyOf(problem, settings, monitor);
    const [target, modality] = targetOf(study, settings);
    if (target.level === 0)
      refuseParameter(
        'atLeastToClass',
        `atLeastToClass is ${quote(problem.categories[0])}, the worst category, which every alternative reaches.`,
      );
    const { objective, values } = await levelShortfall(study.models, target, modality, monitor);
    const { ids, warnings } = study.participants;
    return {
      values: new Map([[ids[target.row], Math.max(0, objective)]]),
      ...modelOf(study.models, values),
      messages: warnings,
    };
  },
});

const changes = {
  Improvement: {
    change: 'improvement',
    concept: 'investigationResultValues',
    summary: 'Tells by what factor an alternative must improve to reach a category.',
    differences: 'With `necessary`, the original gave a factor even where none reaches the category.',
  },
  Deterioration: {
    change: 'deterioration',
    concept: 'deteriorationValues',
    summary: 'Tells by what factor an alternative can worsen and still reach a category.',
    differences:
      'With `necessary`, the original answered `no` where the category holds even at the worst performances.',
  },
} as const;

function performanceChange<Way extends keyof typeof changes>(
  way: Way,
): Service<`RORUTADIS-PostFactum-InvestigatePerformance${Way}-PUT`> {
  const { change, concept, summary, differences } = changes[way];
  return rorutadis.service({
    ...shared,
    name: `RORUTADIS-PostFactum-InvestigatePerformance${way}-PUT`,
    summary,
    description: `The factor, found to ${PRECISION}, multiplies its performances on the selected criteria, each kept within the extremes of its
column, and the models are built again on that table. The message \`is${way}Possible\` says \`yes\` or \`no\`. Every criterion
must be maximised, and no performance may be negative. ${MODELS}`,
    legacy: { differences },
    inputs: {
      ...common.inputs,
      criteriaManipulability: input('criteriaValues', '0 for a criterion that is not to be multiplied.'),
    },
    outputs: {
      values: output('alternativesValues', 'The least factor at which it reaches the category, if there is one.').with({
        naming: { concept },
      }),
    },
    example: { ...shared.example, criteriaManipulability: { area: 1, light: 1 } },
    async solve(problem, settings, monitor) {
      const study = await studyOf(problem, settings, monitor);
      const [target, modality] = targetOf(study, settings);
      const { regression } = study.models;
      const { table, directions } = regression;
      const [id, port, chosen] = [
        table.alternatives[target.row],
        'criteriaManipulability',
        problem.criteriaManipulability,
      ];
      table.criteria.forEach((criterion, j) => {
        if (directions[j] === 'min')
          refuse('criteria', `${quote(criterion)} is minimised; expected only criteria that a larger factor improves.`);
        requireValues(table, j, (x) => x >= 0, '0 or more');
      });
      const criteria = table.criteria.flatMap((one, j) =>
        chosen.get(one) === false || numberOf(chosen.get(one) ?? null) === 0 ? [] : j,
      );
      if (criteria.length === 0) refuse(port, 'no criterion is selected.');
      if (criteria.every((j) => table.at(target.row, j) === 0))
        refuse(port, `${quote(id)} has 0 on every selected criterion, which no factor changes.`);

      const holds = async (scaled: PerformanceTable): Promise<boolean> => {
        const models = new SortingModels({ ...regression, table: scaled });
        return (await models.isConsistent(monitor)) && holdsLevel(models, target, modality, monitor);
      };
      const factor = await leastFactor(
        { table, row: target.row, criteria, change, precision: PRECISION },
        holds,
        monitor,
      );
      return {
        values: new Map(factor === undefined ? [] : [[id, factor]]),
        messages: [
          { ...info(factor === undefined ? 'no' : 'yes'), name: `is${way}Possible` },
          ...study.participants.warnings,
        ],
      };
    },
  });
}

export const postFactum = [valueChange, performanceChange('Improvement'), performanceChange('Deterioration')] as const;
