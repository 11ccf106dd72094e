// One DEA service, from its place in the grid.
import type { Inputs, Outputs, Service } from '../../../../src/engine/service.js';
import { type Field, items } from '../../diviz.js';
import { put } from '../provider.js';
import { legacyModel, type Variant } from './model.js';
import { type DeaProblem, type DeaSettings, parameters, ports } from './ports.js';
import type { DeaResult } from './results.js';

type ParameterName = keyof typeof parameters;

const FAMILIES = {
  plain: {
    version: '2.0.0',
    text: 'Its units are those of `units`. The constraints hold as they are written, beside the normalisation of each programme.',
  },
  hierarchical: {
    version: '2.2.2',
    text: `Its units are the rows of the table, and its criteria the leaves under \`hierarchyNode\`; in the ratio model all are outputs. A constraint names
siblings, and its right side is a share of their parent's weight. Weights are drawn node by node.`,
  },
  imprecise: {
    version: '2.2.1',
    text: `Its units are the rows of the table. A criterion with a qualitative scale is ordinal, and its cells are numbers. The constraints hold as they
are written, beside the normalisation of each programme.`,
  },
};

const DIFFERENCES: readonly (readonly [RegExp, string])[] = [
  [
    /^HierarchicalDEA-ValueAdditive_/,
    'The original put the constraints on the wrong leaves where inputs did not come first in the tree.',
  ],
  [
    /^(DEACCRExtremeRanks|ImpreciseDEA-ValueAdditive_extremeRanks)/,
    "The original's large constants let it report ranks that no weights give.",
  ],
  [
    /^ImpreciseDEA-CCR_efficiencies/,
    'For the greatest efficiency, the original bounded the first level of only one ordinal criterion.',
  ],
  [
    /^ImpreciseDEA-ValueAdditive-SMAA/,
    "A band is drawn by one share for the whole criterion; the original's figures with a band could not be reproduced.",
  ],
  [
    /^DEAvalueADD(Super)?Efficiency-/,
    'Of the weights that reach the distance, the original took any, and we take the best for the unit.',
  ],
  [/^DEAvalueADDCross/, 'Of the best weights of a unit, the original took any, and we take the benevolent ones.'],
];

const when = <T>(condition: unknown, ...items: T[]): T[] => (condition ? items : []);

/** The fields of diviz's form, by number. Its parameters are the same, and a seed. */
function fieldsOf({ family, kind, tabulates }: Variant, { sampled, parameter }: DeaResult): (ParameterName | null)[] {
  const isAdditive = kind === 'additive';
  if (family === 'plain')
    return [
      ...when<ParameterName>(isAdditive, 'boundariesProvided'),
      ...when<ParameterName>(sampled, 'samplesNo'),
      ...when<ParameterName>(sampled?.intervals, 'intervalsNo'),
      ...when<ParameterName>(isAdditive && !tabulates, 'transformToUtilities'),
      ...(parameter ? [parameter] : []),
    ];
  const isHierarchical = family === 'hierarchical';
  return [
    ...when<ParameterName>(sampled, 'samplesNb'),
    ...(sampled?.intervals ? (['intervalsNb'] as const) : when(sampled && isHierarchical && !isAdditive, null)),
    isHierarchical ? 'hierarchyNode' : 'tolerance',
    ...when<ParameterName>(isAdditive, 'transformToUtilities', 'boundariesProvided'),
    ...when<ParameterName>(isAdditive && !isHierarchical, 'functionShapeProvided'),
    ...when<ParameterName>(sampled && isHierarchical, 'randomSeed'),
  ];
}

function fieldOf(name: ParameterName, { sampled }: DeaResult): Field {
  const { domain, fallback } = parameters[name];
  if (domain.choices) return { name, choices: items(...domain.choices) };
  if (domain.type === 'boolean') return { name, type: 'boolean', default: fallback?.value ? '1' : '0' };
  if (domain.type === 'real') return { name, type: 'real', default: sampled ? '0.0' : '0.00' };
  return {
    name,
    type: domain.type === 'text' ? 'label' : 'integer',
    default: name === 'randomSeed' ? '-1' : String(fallback?.value),
  };
}

function inputsOf({ family, kind, tabulates }: Variant): Inputs {
  const { units, inputsOutputsScales, inputsOutputsFunctions, performanceTable, maxPerformanceTable, hierarchy } =
    ports;
  const readsFunctions = tabulates || (family === 'imprecise' && kind === 'additive');
  const inputsOutputs = readsFunctions
    ? ports.inputsOutputs.with({ alsoReads: ['criteriaScales', 'criteriaFunctions'] })
    : ports.inputsOutputs;
  return {
    units,
    ...((family !== 'hierarchical' || kind === 'additive') && { inputsOutputs, inputsOutputsScales }),
    ...(readsFunctions && { inputsOutputsFunctions }),
    performanceTable,
    ...(family === 'imprecise' && { maxPerformanceTable }),
    ...(family === 'hierarchical' && { hierarchy }),
    ...(!tabulates && { weightsLinearConstraints: ports.weightsLinearConstraints }),
  };
}

const EXAMPLE: Readonly<Record<string, unknown>> = {
  units: ['north', 'south', 'east'],
  inputsOutputs: ['staff', 'sales', 'visitors'],
  inputsOutputsScales: { staff: 'min', sales: 'max', visitors: 'max' },
  performanceTable: {
    columns: ['staff', 'sales', 'visitors'],
    rows: { north: [12, 940, 410], south: [18, 1100, 680], east: [9, 820, 300] },
  },
  hierarchy: { all: ['staff', 'results'], results: ['sales', 'visitors'] },
};

/** In the plain family, values and relations bear their port's name as their concept. */
function outputsOf({ family }: Variant, { outputs }: DeaResult): Outputs {
  const named = Object.entries(outputs).map(
    ([port, one]) =>
      [
        port,
        family === 'plain' && one.tag !== 'performanceTable' ? one.with({ naming: { concept: port } }) : one,
      ] as const,
  );
  return Object.fromEntries(named);
}

export function deaService<Name extends string>(name: Name, variant: Variant, result: DeaResult): Service<Name> {
  const { family, kind } = variant;
  const fields = fieldsOf(variant, result);
  const names = [
    ...fields.filter((one) => one !== null),
    ...when<ParameterName>(result.sampled && family !== 'plain', 'randomSeed'),
  ];
  const inputs = inputsOf(variant);
  return put.service({
    name,
    purpose: 'rank',
    summary: `${result.summary}: ${family === 'plain' ? '' : `${family} `}DEA, ${kind} model.`,
    description: `A part of \`robustDea\`, whose entry gives the ${kind} model. ${FAMILIES[family].text}`,
    legacy: {
      version: FAMILIES[family].version,
      successor: 'robustDea',
      leadingPort: 'units',
      parametersPort: 'methodParameters',
      companions: { criteriaScales: 'inputsOutputsScales', criteriaFunctions: 'inputsOutputsFunctions' },
      differences: DIFFERENCES.find(([pattern]) => pattern.test(name))?.[1],
    },
    inputs,
    parameters: Object.fromEntries(names.map((one) => [one, parameters[one]])),
    outputs: outputsOf(variant, result),
    diviz: {
      ...(name === 'DEAvalueADDCrossEfficiency-PUT' && { outputs: { efficiency: 'crossEfficiency' } }),
      ...(fields.length > 0 && { forms: { methodParameters: fields.map((one) => one && fieldOf(one, result)) } }),
    },
    example: Object.fromEntries(Object.entries(EXAMPLE).filter(([port]) => port in inputs)),
    cost: 'open',
    solve: (problem, settings, monitor) =>
      result.solve(
        legacyModel(variant, problem as DeaProblem, settings as DeaSettings),
        settings as DeaSettings,
        monitor,
      ) as never,
  });
}
