import { numbersFor } from '../../../../src/methods/common/problem.js';
import { sum } from '../../../../src/methods/numerics/statistics.js';
import { quote, quoteAll, refuse } from '../../../../src/model/errors.js';
import { activeIds } from '../../../../src/model/fragment.js';
import { warning } from '../../../../src/model/message.js';
import { parameter } from '../../../../src/model/parameter.js';
import { input, selection } from '../../../../src/engine/declare.js';
import { plot } from '../../../../src/engine/answer/pictures.js';
import { blankAsDefault, INFERRED, ittbPlot, listed, plotOutput, styleOf, styleParameters } from './family.js';
import { items } from '../../diviz.js';

const PORT = 'alternativesValues';

interface Row {
  readonly id: string;
  readonly name?: string;
  readonly value: number;
}

const alphabetically = (a: string, b: string): number => a.localeCompare(b, 'en', { numeric: true });

const orders = {
  values: (a, b) => a.value - b.value,
  id: (a, b) => alphabetically(a.id, b.id),
  name: (a, b) => alphabetically(a.name ?? a.id, b.name ?? b.id),
} satisfies Record<string, (a: Row, b: Row) => number>;

function checkShares(rows: readonly Row[]): void {
  const negative = rows.find(({ value }) => value < 0);
  if (negative) refuse(PORT, `the value of ${quote(negative.id)} is ${negative.value}; a pie chart needs 0 or more.`);
  const total = sum(rows.map(({ value }) => value));
  if (total === 0 || total === Infinity) refuse(PORT, `the values sum to ${total}, so they have no shares of a pie.`);
}

export default ittbPlot.service({
  name: 'plotAlternativesValues-ITTB',
  purpose: 'convert',
  summary: 'Draws a value for each alternative as a bar chart or a pie chart.',
  description: `Draws the alternatives that are active and have a value. One with a name is labelled with its name and its id.
A pie chart refuses a negative value. \`messages\` comes before the plot.

The ports, the ids of the options and the values \`barChart\`, \`values\` and \`increasing\` are those that a public client
sends; the other choices are inferred. ${INFERRED}`,
  legacy: { messagesFirst: true, parametersPort: 'methodPlotOptions' },
  inputs: { alternatives: selection.alternatives, [PORT]: input(PORT, 'A number for each alternative.') },
  parameters: blankAsDefault({
    chart_type: parameter.choice('The kind of chart.', ['barChart', 'pieChart']).default('barChart'),
    order_by: parameter.choice('What the alternatives are sorted by.', ['values', 'id', 'name']).default('values'),
    order: parameter.choice('From the top, or clockwise.', ['increasing', 'decreasing']).default('increasing'),
    ...styleParameters,
  }),
  outputs: { alternativesValuesPlot: plotOutput },
  diviz: {
    forms: {
      methodPlotOptions: [
        { name: 'chart_type', choices: { bar_chart: 'barChart', pie_chart: 'pieChart' } },
        {
          name: 'order_by',
          choices: { order_by_name: 'name', order_by_id: 'id', order_by_values: 'values' },
          default: 'order_by_values',
        },
        { name: 'order', choices: items('increasing', 'decreasing') },
        { name: 'use_color', choices: items('true', 'false'), default: 'false' },
        {
          name: 'initial_color',
          choices: items('black', 'red', 'blue', 'green', 'yellow', 'magenta', 'cyan'),
          if: { 4: 'true' },
        },
        {
          name: 'final_color',
          choices: items('black', 'red', 'blue', 'green', 'yellow', 'magenta', 'cyan'),
          if: { 4: 'true' },
        },
        { name: 'chart_title' },
        { name: 'domain_axis', if: { 1: 'bar_chart' } },
        { name: 'range_axis', if: { 1: 'bar_chart' } },
      ],
    },
  },
  example: {
    [PORT]: { harbour: 0.62, centre: 0.48, park: 0.55, suburb: 0.41 },
    methodPlotOptions: { order: 'decreasing', use_color: true, chart_title: 'Four flats' },
  },
  async solve({ alternatives, alternativesValues }, settings) {
    const ids = listed([...alternativesValues.keys()], alternatives);
    if (ids.length === 0) refuse(PORT, 'no active alternative has a value.');
    const values = numbersFor(ids, alternativesValues, PORT, 'value');
    const names = new Map(alternatives?.map(({ id, name }) => [id, name]));
    const sign = settings.order === 'increasing' ? 1 : -1;
    const rows = ids
      .map((id, i) => ({ id, name: names.get(id), value: values[i] }))
      .sort((a, b) => sign * orders[settings.order_by](a, b));
    const isPie = settings.chart_type === 'pieChart';
    if (isPie) checkShares(rows);

    const bars = rows.map(({ id, name, value }) => ({ id: name && name !== id ? `${name} (${id})` : id, value }));
    const style = styleOf(settings);
    const value = await plot(settings.chart_title || 'Values of the alternatives', (charts) =>
      isPie ? charts.pie(bars, style.colours) : charts.bars(bars, style),
    );
    const lacking = activeIds(alternatives ?? []).filter((id) => !alternativesValues.has(id));
    return {
      alternativesValuesPlot: { members: rows.map(({ id }) => id), value },
      messages: lacking.length > 0 ? [warning(`Left out for lack of a value: ${quoteAll(lacking)}.`)] : [],
    };
  },
});
