import { interpolate, sortedPoints } from '../../../src/methods/numerics/piecewise-linear.js';
import { quote, quoteAll, refuse } from '../../../src/model/errors.js';
import { type Message, warning } from '../../../src/model/message.js';
import type { Point } from '../../../src/model/value.js';
import { output } from '../../../src/engine/declare.js';
import * as flats from '../examples.js';
import { functionsInput } from '../ports.js';
import { numbersOf, tableInputs } from '../tables.js';
import { shortIds, utar } from './provider.js';

const PORT = 'valueFunctions';

/** A point may be given twice, as by a program that lists both ends of each segment. */
function pointsOf(id: string, given: readonly Point[] = []): readonly Point[] {
  if (given.length === 0) refuse(PORT, `${quote(id)} has no function.`);
  const distinct = [...new Map(given.map((point) => [point.join(), point])).values()];
  return distinct.length === 1 ? distinct : sortedPoints(distinct, id, PORT);
}

export default utar.service({
  name: 'computeNormalisedPerformanceTable-UTAR',
  purpose: 'convert',
  summary: "Puts each performance through its criterion's value function.",
  description: 'The points of a function may come in any order, and are joined by straight lines.',
  legacy: {
    successor: 'maut',
    messagesAlias: 'message',
    differences: 'A performance beyond the points gets the value of the nearer end, with a warning.',
  },
  inputs: { ...tableInputs, [PORT]: functionsInput },
  outputs: { normalizedPerformanceTable: output('performanceTable', 'The value of each performance.') },
  diviz: {
    ...shortIds('alternatives', 'criteria', 'performanceTable'),
    outputs: { logMessage: 'messages', normalizedperfTable: 'normalizedPerformanceTable' },
  },
  example: { ...flats.table, [PORT]: flats.valueFunctions },
  solve(problem) {
    const table = numbersOf(problem);
    const messages: Message[] = [];
    const normalizedPerformanceTable = table.mapColumns((values, column, j) => {
      const id = table.criteria[j];
      const points = pointsOf(id, problem[PORT].get(id));
      values.set(column.map((x) => interpolate(points, x)));
      const beyond = table.alternatives.filter(
        (_, i) => column[i] < points[0][0] || column[i] > points[points.length - 1][0],
      );
      if (beyond.length > 0)
        messages.push(
          warning(`The function of ${quote(id)} does not reach ${quoteAll(beyond)}; its nearer end is taken.`),
        );
    });
    return { normalizedPerformanceTable, messages };
  },
});
