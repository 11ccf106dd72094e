// Each RORUTA service has a twin that answers the same question for every node of a hierarchy of criteria.
import { fragmentsInput, type Input } from '../../../../src/engine/declare.js';
import { checkAlternatives } from '../../../../src/engine/bounds.js';
import type { Context, Outputs, Service } from '../../../../src/engine/service.js';
import { RankingModels } from '../../../../src/methods/learning/robust/ranking-models.js';
import { quote, refuse } from '../../../../src/model/errors.js';
import { type Contents, type Details, type Fragment, fragment, type Tag } from '../../../../src/model/fragment.js';
import type { Message } from '../../../../src/model/message.js';
import { type Monitor, partOf } from '../../../../src/model/monitor.js';
import { parameter, type ParameterSet, type Settings } from '../../../../src/model/parameter.js';
import type { Field } from '../../diviz.js';
import { alternatives, performances, xmcda2 } from '../../examples.js';
import { fragmentsOutput } from '../../statements.js';
import type { Traits } from '../../provider.js';
import { put } from '../provider.js';
import { commonInputs, type Node, type RorutaProblem, type Study, studyOf } from './problem.js';

type Tags = Readonly<Record<string, readonly [Tag, description: string]>>;

/** The content of each port. */
type ByPort<T extends Tags> = { readonly [K in keyof T]: Contents[T[K][0]] };

export interface Inquiry<P extends ParameterSet, Extra> extends Study {
  readonly models: RankingModels;
  readonly settings: Settings<P>;
  readonly problem: Extra;
  readonly isTwin: boolean;
  /** For warnings. */
  readonly messages: Message[];
  readonly context: Context;
}

type Further = Readonly<Record<string, Input>>;
type Read<I extends Further> = { readonly [K in keyof I]: ReturnType<I[K]['read']> };

/** What a service and its twin ask. */
export interface Question<N extends string, P extends ParameterSet, I extends Further, A extends Tags, O extends Tags> {
  readonly name: N;
  readonly summary: string;
  readonly description: string;
  readonly legacy?: Partial<Omit<Traits, 'provider' | 'diviz'>>;
  /** The common inputs that it lacks. */
  readonly without?: readonly (keyof typeof commonInputs)[];
  readonly inputs?: I;
  /** Answers of other services, of which the twin takes one for each node. */
  readonly answers?: A;
  readonly parameters?: P;
  readonly outputs: O;
  /** It has only the output `result`, which is a lone value but in the twin. */
  readonly isLone?: boolean;
  readonly details?: Details;
  /** Its fields in diviz, after `strict`. */
  readonly fields?: readonly Field[];
  readonly versions?: readonly string[];
  /** For the example: its own inputs, and the content of each of its `answers` in XMCDA 2. */
  readonly example?: Readonly<Record<string, unknown>>;
  readonly exampleAnswers?: { readonly [K in keyof A]: readonly [element: string, content: string] };
  /** Gives the function that answers for one node. */
  solve(inquiry: Inquiry<P, Read<I>>): (node: Node, answers: ByPort<A>, monitor: Monitor) => Promise<ByPort<O>>;
}

const strict = parameter
  .boolean('Whether a function must rise by 0.01 from each breakpoint to the next, which allows 100 steps in all.')
  .default(true);

const MODELS = `It reasons on all the additive value functions that meet the statements, where "better" means by 0.01. Scales are not read.
Statements that cannot hold together are refused, with a smallest set to drop.`;

const TWIN = `It answers for each node, on the sum of the functions below it, and children come before their parent. A statement may name a
node or a criterion in a label; all of them together fix one set of models.`;

export function pairXml(a: string, b: string): string {
  return `<pair><initial><alternativeID>${a}</alternativeID></initial><terminal><alternativeID>${b}</alternativeID></terminal></pair>`;
}

const EXAMPLE = {
  alternatives,
  criteria: ['area', 'light'],
  performances: {
    ...performances,
    columns: ['area', 'light'],
    rows: { harbour: [62, 8], centre: [55, 5], suburb: [80, 6] },
  },
  preferences: xmcda2(
    `<alternativesComparisons mcdaConcept="strong"><comparisonType>strong</comparisonType>\n<pairs>${pairXml('harbour', 'suburb')}</pairs></alternativesComparisons>`,
  ),
};

function answerFor(lists: readonly Fragment[], { id }: Node, port: string): Fragment['content'] {
  const own = id === undefined ? lists : lists.filter((list) => list.id === id);
  if (own.length === 1) return own[0].content;
  return refuse(
    port,
    `the document holds ${own.length || 'no'} lists${id === undefined ? '' : ` with the id ${quote(id)}`}; expected one.`,
  );
}

function serviceOf<P extends ParameterSet, I extends Further, A extends Tags, O extends Tags>(
  question: Question<string, P, I, A, O>,
  isTwin: boolean,
): Service {
  const { name, without = [], answers = {} as Tags, isLone, details } = question;
  const portOf = (port: string): string => (isTwin && !isLone ? `${port}-hierarchical` : port);
  const lacking: readonly string[] = isTwin ? without : [...without, 'hierarchy-of-criteria'];
  const inputs: Further = {
    ...Object.fromEntries(Object.entries(commonInputs).filter(([port]) => !lacking.includes(port))),
    ...Object.fromEntries(
      Object.entries(answers).map(([port, [tag, description]]) => [portOf(port), fragmentsInput(tag, description)]),
    ),
    ...question.inputs,
  };
  const isLoneValue = isLone && !isTwin;
  const outputs: Outputs = Object.fromEntries(
    Object.entries(question.outputs).map(([port, [tag, description]]) => [
      portOf(port),
      fragmentsOutput(isLoneValue ? 'alternativeValue' : tag, description).with({
        lists: question.details?.numbered ?? port.startsWith('reducts'),
      }),
    ]),
  );
  const exampleAnswers = Object.entries<readonly string[]>(question.exampleAnswers ?? {}).map(
    ([port, [element, content]]) => [
      portOf(port),
      xmcda2(`<${element}${isTwin ? ' id="flat"' : ''}>${content}</${element}>`),
    ],
  );

  /** XMCDA 2 keeps functions within a list of criteria, so each node needs a list of its own. */
  const fragmentsOf = (tag: Tag, content: Contents[Tag], { id }: Node): Fragment[] => {
    const one = fragment(tag, content, { id, ...details });
    if (one.tag === 'criteriaFunctions' && isTwin)
      return [
        fragment(
          'criteria',
          Array.from(one.content.keys(), (key) => ({ id: key })),
          { id },
        ),
        one,
      ];
    if (one.tag === 'alternativesValues' && isLoneValue)
      return Array.from(one.content, ([member, value]) => fragment('alternativeValue', { members: [member], value }));
    return isTwin && Array.isArray(content) && content.length === 0 ? [] : [one];
  };

  return put.service({
    name: `RORUTA-${name}${isTwin ? 'Hierarchical' : ''}-PUT`,
    purpose: 'learn',
    summary: isTwin ? question.summary.replace(/\.$/, ', on each node of a hierarchy.') : question.summary,
    description: [question.description, MODELS, ...(isTwin ? [TWIN] : [])].join('\n\n'),
    legacy: { ...question.legacy, successor: isTwin ? undefined : question.legacy?.successor },
    inputs,
    parameters: { strict, ...question.parameters },
    outputs,
    diviz: {
      versions: question.versions,
      forms: { parameters: [{ name: 'strict', type: 'boolean', default: '0' }, ...(question.fields ?? [])] },
    },
    example: {
      ...EXAMPLE,
      ...(isTwin && { 'hierarchy-of-criteria': { flat: EXAMPLE.criteria } }),
      ...Object.fromEntries(exampleAnswers),
      ...question.example,
    },
    cost: 'open',
    async solve(problem, settings, context) {
      const study = studyOf(problem as RorutaProblem, settings.strict);
      const { nodes, participants } = study;
      checkAlternatives(name, participants.ids.length, context.limits);
      const models = await new RankingModels(study.regression).requireConsistent(context);
      const messages: Message[] = [];
      const answer = question.solve({
        ...study,
        models,
        settings: settings as Settings<P>,
        problem: problem as Read<I>,
        isTwin,
        messages,
        context,
      });
      const result = Object.fromEntries(Object.keys(outputs).map((port): [string, Fragment[]] => [port, []]));
      for (const [k, node] of nodes.entries()) {
        const given = Object.keys(answers).map((port) => [
          port,
          answerFor(problem[portOf(port)] as Fragment[], node, portOf(port)),
        ]);
        const contents = await answer(node, Object.fromEntries(given) as ByPort<A>, partOf(context, k, nodes.length));
        for (const [port, [tag]] of Object.entries(question.outputs))
          result[portOf(port)].push(...fragmentsOf(tag, contents[port], node));
      }
      return { ...result, messages: [...participants.warnings, ...messages] } as never;
    },
  });
}

type None = Readonly<Record<never, never>>;

/** The service, and its twin. */
export function twins<
  const N extends string,
  const O extends Tags,
  P extends ParameterSet = None,
  I extends Further = None,
  const A extends Tags = None,
>(question: Question<N, P, I, A, O>): readonly Service<`RORUTA-${N}${'' | 'Hierarchical'}-PUT`>[] {
  return [false, true].map((isTwin) => serviceOf(question, isTwin) as Service<`RORUTA-${N}-PUT`>);
}
