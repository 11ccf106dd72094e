import { parameter, type Settings } from '../../../../src/model/parameter.js';
import { plot } from '../../../../src/engine/answer/pictures.js';
import { input, selection } from '../../../../src/engine/declare.js';
import { items } from '../../diviz.js';
import { type Drawn, on } from '../../drawings.js';
import * as flats from '../../examples.js';
import { alternativesPlot, criteriaPlot, type GivenValues, leftOut, namesOf, numbersToDraw } from '../../plots.js';
import { conceptInput, membersInput } from '../../ports.js';
import { blankAsDefault, chartParameters, checkShares, ittbPlot, OPTIONS, sorted, styleOf } from './family.js';
import { chartFields, chartType } from './forms.js';

const parameters = blankAsDefault({
  ...chartParameters,
  order_by: parameter.choice('What the bars or slices are sorted by.', ['values', 'id', 'name']).default('values'),
});

const form = [
  chartType,
  {
    name: 'order_by',
    choices: { order_by_name: 'name', order_by_id: 'id', order_by_values: 'values' },
    default: 'order_by_values',
  },
  { name: 'order', choices: items('increasing', 'decreasing') },
  ...chartFields(4),
];

const shared = {
  purpose: 'convert',
  description: `Draws those that are active and have a value. One with a name is labelled with its name and its id.
A pie chart refuses a negative value. \`messages\` comes before the plot. ${OPTIONS}`,
  legacy: { messagesFirst: true, parametersPort: 'methodPlotOptions' },
  parameters,
  diviz: { forms: { methodPlotOptions: form } },
} as const;

async function draw(given: GivenValues, settings: Settings<typeof parameters>): Promise<Drawn> {
  const { kind, port, members, values } = given;
  const nameOf = namesOf(members);
  const all = Array.from(numbersToDraw(given), ([id, value]) => ({ id, name: nameOf(id), value }));
  const rows = sorted(all, settings.order_by, settings.order);
  const isPie = settings.chart_type === 'pieChart';
  if (isPie) checkShares(rows, port);

  const bars = rows.map(({ id, name, value }) => ({ id: name === id ? id : `${name} (${id})`, value }));
  const style = styleOf(settings);
  const value = await plot(settings.chart_title || `Values of the ${kind}`, (charts) =>
    isPie ? charts.pie(bars, style.colours) : charts.bars(bars, { ...style, kind }),
  );
  const ids = rows.map(({ id }) => id);
  return { plot: { members: ids, value, concept: values.concept }, messages: leftOut(members, ids) };
}

export const alternativesValues = ittbPlot.service({
  ...shared,
  name: 'plotAlternativesValues-ITTB',
  summary: 'Draws a value for each alternative as a bar chart or a pie chart.',
  inputs: {
    alternatives: selection.alternatives,
    alternativesValues: input('alternativesValues', 'A number for each alternative.'),
  },
  outputs: { alternativesValuesPlot: alternativesPlot },
  example: {
    alternativesValues: { harbour: 0.62, centre: 0.48, park: 0.55, suburb: 0.41 },
    methodPlotOptions: { order: 'decreasing', use_color: true, chart_title: 'Four flats' },
  },
  async solve({ alternatives: members, alternativesValues: content }, settings) {
    const given = { kind: 'alternatives', port: 'alternativesValues', members, values: { content } } as const;
    return on('alternativesValuesPlot', await draw(given, settings));
  },
});

export const criteriaValues = ittbPlot.service({
  ...shared,
  name: 'plotCriteriaValues-ITTB',
  summary: 'Draws a value for each criterion as a bar chart or a pie chart.',
  inputs: {
    criteria: membersInput('criteria'),
    criteriaValues: conceptInput('criteriaValues', 'A number for each criterion.'),
  },
  outputs: { criteriaValuesPlot: criteriaPlot },
  example: {
    criteria: flats.table.criteria,
    criteriaValues: flats.weights,
    methodPlotOptions: { chart_type: 'pieChart' },
  },
  solve: async ({ criteria: members, criteriaValues: values }, settings) =>
    on('criteriaValuesPlot', await draw({ kind: 'criteria', port: 'criteriaValues', members, values }, settings)),
});
