// What the plot services of all providers share: the form of the answer, and who is drawn.
import { numbersFor } from '../../src/methods/common/problem.js';
import { quoteAll, refuse } from '../../src/model/errors.js';
import { fragment, type Fragment, type Member } from '../../src/model/fragment.js';
import { type Message, warning } from '../../src/model/message.js';
import { Vector } from '../../src/model/vector.js';
import type { Plot } from '../../src/engine/answer/pictures.js';
import { Output } from '../../src/engine/declare.js';
import { activeAmong } from './ports.js';

export type Kind = 'alternatives' | 'criteria';

/** A picture, and the alternatives or criteria that it shows. */
export interface Plotted {
  readonly members: readonly string[];
  readonly value: Plot;
  readonly concept?: string;
}

function plotOutput<G extends 'alternativeValue' | 'criterionValue'>(tag: G): Output<Plotted, G> {
  const description = 'The plot, a PNG in base64 at value/image.';
  return new Output(tag, { description }, ({ members, value, concept }: Plotted) => ({
    fragments: [fragment<'alternativeValue' | 'criterionValue'>(tag, { members, value }, { concept, asSet: true })],
  })).drawn({ name: 'plot', title: 'Plot', draw: async ({ value }) => value.svg });
}

export const alternativesPlot = plotOutput('alternativeValue');
export const criteriaPlot = plotOutput('criterionValue');

/** Those of the ids that the list, if there is one, has as active members. */
export function listed(ids: readonly string[], members: readonly Member[] | undefined): string[] {
  const active = new Set(members ? activeAmong(members) : ids);
  return ids.filter((id) => active.has(id));
}

export function namesOf(members: readonly Member[] = []): (id: string) => string {
  const names = new Map(members.map(({ id, name }) => [id, name]));
  return (id) => names.get(id) || id;
}

/** Names the active members that a plot lacks. */
export function leftOut(members: readonly Member[] = [], drawn: readonly string[], what = 'a value'): Message[] {
  const shown = new Set(drawn);
  const lacking = activeAmong(members).filter((id) => !shown.has(id));
  return lacking.length > 0 ? [warning(`Left out for lack of ${what}: ${quoteAll(lacking)}.`)] : [];
}

/** What came on a port of values, and the list that goes with it. */
export interface GivenValues {
  readonly kind: Kind;
  readonly port: string;
  readonly members: readonly Member[] | undefined;
  readonly values: Pick<Fragment<'alternativesValues' | 'criteriaValues'>, 'content' | 'concept'>;
}

/** The numbers of the active members that have one, in the order of the values. */
export function numbersToDraw({ kind, port, members, values }: GivenValues): Vector {
  const ids = listed([...values.content.keys()], members);
  if (ids.length === 0) refuse(port, `no active ${kind === 'criteria' ? 'criterion' : 'alternative'} has a value.`);
  return new Vector(ids, numbersFor(ids, values.content, port, 'value'));
}
