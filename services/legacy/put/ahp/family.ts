import { prioritize } from '../../../../src/methods/weighting/priorities.js';
import { refuse } from '../../../../src/model/errors.js';
import type { Relation } from '../../../../src/model/fragment.js';
import { type Message, warning } from '../../../../src/model/message.js';
import { valuedRelation } from '../../../../src/engine/declare.js';
import { atPort } from '../../../../src/engine/refusal.js';
import { put } from '../provider.js';

export const ahpStep = put.with({
  version: '2.2.3',
  laterVersion: '3.1.1',
  successor: 'ahp',
  differences: `The original took the last eigenvector that its solver listed, which need not be the principal one. It also
refused a pair that was given both ways, and a matrix of more than 10 rows.`,
  diviz: { versions: ['1.0.0', '1.1.0'] },
});

export const MATRICES = `A matrix is read as in \`ahp\`: one entry a pair is enough. Its priorities are its principal eigenvector, scaled to sum 1.
A consistency ratio above 0.1 draws a warning.`;

/** `subject` names the matrix in a refusal or a warning. */
export function prioritiesIn(
  relation: Relation,
  ids: readonly string[],
  port: string,
  subject: string,
): { readonly priorities: Float64Array; readonly messages: Message[] } {
  const matrix = atPort(port, () => valuedRelation(relation));
  const { priorities, consistency } = prioritize(matrix, ids, 'eigenvector', port, (text) =>
    refuse(port, `in ${subject}, ${text}`),
  );
  const ratio = consistency.consistencyRatio;
  const text = `${port}: ${subject} is inconsistent; its consistency ratio is ${Number(ratio.toPrecision(3))}, above 0.1.`;
  return { priorities, messages: ratio > 0.1 ? [warning(text)] : [] };
}
