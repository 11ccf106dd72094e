import { compareMethods } from '../../src/methods/analysis/compare-methods.js';
import type { Ranker } from '../../src/methods/analysis/outcome.js';
import type { TableProblem } from '../../src/methods/common/problem.js';
import { holdsVagueValues } from '../../src/methods/fuzzy/vagueness.js';
import { InvalidInputError, quote } from '../../src/model/errors.js';
import type { ProgramParameter } from '../../src/model/fragment.js';
import { withLazy } from '../../src/model/lazy.js';
import type { Message } from '../../src/model/message.js';
import { parameter, refuseParameter, type Settings } from '../../src/model/parameter.js';
import { didYouMean } from '../../src/model/suggest.js';
import { type Payloads, problemOf } from '../../src/engine/compute.js';
import {
  defineService,
  output,
  type Picture,
  ports,
  selection,
  ranksOutput,
  winnersOf,
} from '../../src/engine/declare.js';
import type { Service } from '../../src/engine/service.js';
import type { PerformanceTable } from '../../src/model/performance-table.js';
import { offers } from '../examples.js';
import { count, counted, listed, named } from '../../src/model/words.js';
import { analysisBinder } from './binder.js';
import { idleSeed, methodNamed, takesWeights, whyNotOffered } from './one-method.js';
import { METHOD_PARAMETERS_PORT } from './method-parameters.js';
import { inputsOfAll, type InputsOfAll, unpack, unusedPorts, wrap } from './wrapped-method.js';

/** Fixed, so that a growing catalogue changes no consensus that a user has published. */
const DEFAULT_METHODS =
  `saw wpm waspas topsis vikor aras cocoso codas copras edas gra lmaw mabac mairca marcos mooraRatio
  mooraReference moosra ocra piv rov todim electreNet ram cradis spotis maut electre2 electre3 promethee2 srmp
  profileMatching`.split(/\s+/);

/** They join that list for a problem with words or fuzzy numbers. */
const FUZZY_METHODS = ['fuzzyTopsis', 'fuzzySaw', 'fuzzyVikor', 'fuzzyEdas', 'fuzzyCocoso'];

/** A problem that cannot be read is left for the methods to refuse. */
function isVagueProblem(payloads: Payloads): boolean {
  const inputs = {
    ...selection,
    performanceTable: ports.performanceTable,
    criteriaScales: ports.criteriaScales.optional(),
    weights: ports.weights.optional(),
    criteriaHierarchy: ports.criteriaHierarchy.with({}),
  };
  try {
    return holdsVagueValues(problemOf({ inputs }, payloads) as unknown as TableProblem);
  } catch (error) {
    if (error instanceof InvalidInputError) return false;
    throw error;
  }
}

function asksForAll(names: readonly string[] | undefined): boolean {
  return names?.length === 1 && names[0].toLowerCase() === 'all';
}

function chosenAmong(methods: readonly Service[], names: readonly string[] | undefined, vague: boolean): Service[] {
  const usual = [...DEFAULT_METHODS, ...(vague ? FUZZY_METHODS : [])].flatMap(
    (name) => methodNamed(methods, name) ?? [],
  );
  if (!names) return usual;
  if (asksForAll(names))
    return [...new Set([...usual, ...methods.filter((one) => takesWeights(one) && 'criteriaScales' in one.inputs)])];
  const refuseName = (name: string): never => {
    const why = whyNotOffered(methods, name);
    const known = methods.map((method) => method.name);
    const hint = why ? ` That one ${why}.` : didYouMean(name, known);
    return refuseParameter(
      'methods',
      `methods holds ${quote(name)}; expected services that rank the rows of a table.${hint}`,
    );
  };
  return [...new Set(names.map((name) => methodNamed(methods, name) ?? refuseName(name)))];
}

function parameterIds(chosen: readonly Service[]): string[] {
  return chosen.flatMap(({ name, parameters }) => Object.keys(parameters).flatMap((id) => [id, `${name}.${id}`]));
}

/** Hands each parameter to all the methods that have it, or as `vikor.v` to one, where it outweighs the plain name. */
function shareOut(chosen: readonly Service[], given: readonly ProgramParameter[]): ProgramParameter[][] {
  const bears = ({ id, name }: ProgramParameter, key: string): boolean => id === key || name === key;
  const known = parameterIds(chosen);
  for (const { id, name } of given.filter((one) => !known.some((key) => bears(one, key)))) {
    const key = id ?? name ?? '';
    const message = `${quote(key)} is not a parameter of any of the methods.${didYouMean(key, new Set(known))}`;
    throw new InvalidInputError(message, { port: METHOD_PARAMETERS_PORT, parameter: key });
  }
  return chosen.map(({ name, parameters }) =>
    Object.keys(parameters).flatMap((id) => {
      const [own, common] = [`${name}.${id}`, id].map((key) => given.filter((one) => bears(one, key)));
      return (own.length > 0 ? own : common).map(({ value }) => ({ id, value }));
    }),
  );
}

const parameters = {
  methods: parameter
    .list('The ranking services to run, or all: every one that takes directions and weights.')
    .optional(),
  seed: idleSeed,
};

const outputs = {
  rankings: output('performanceTable', 'The rank of each alternative, with a column for each method.').by(
    'alternative',
    'method',
  ),
  correlations: output('criteriaMatrix', "Kendall's tau-b between each two methods.").by('method', 'method'),
  ranks: ranksOutput("Copeland's consensus: 1 is best; ties share the lowest rank."),
};

function votesIn(rankings: PerformanceTable): string {
  const votes = rankings.alternatives
    .map((id, i) => ({ id, times: rankings.criteria.filter((_, j) => rankings.at(i, j) === 1).length }))
    .filter(({ times }) => times > 0)
    .sort((a, b) => b.times - a.times)
    .map(({ id, times }) => `${count(times)} ${times === 1 ? 'puts' : 'put'} ${quote(id)} first`);
  return `Of ${counted(rankings.criteria.length, 'method')}, ${listed(votes)}.`;
}

const comparison: Picture<{ rankings: PerformanceTable; ranks: ReadonlyMap<string, number> }> = {
  name: 'comparison',
  title: 'Ranks across methods',
  outputs: ['rankings'],
  draw: async ({ rankings, ranks }) => (await import('../../src/pictures/heat-maps.js')).rankMap(rankings, ranks),
};

export type CompareMethodsService<S extends Service> = Service<
  'compareMethods',
  InputsOfAll<S>,
  typeof parameters,
  typeof outputs
>;

export function compareMethodsService<S extends Service>(methods: readonly S[]): CompareMethodsService<S> {
  return defineService({
    name: 'compareMethods',
    purpose: 'analyse',
    summary: 'Ranks one problem by many methods, and shows how far they agree.',
    description: `\`methods\` names services that return \`ranks\` from a \`performanceTable\`, and each of them must accept the problem. Without it,
these are tried: ${DEFAULT_METHODS.join(', ')}. A problem with words or fuzzy numbers also goes to ${FUZZY_METHODS.join(', ')}.
\`all\` adds every other that takes \`criteriaScales\` and \`weights\`.
In both cases a warning gives the reason of each one that refuses.
A parameter on \`methodParameters\` goes to every method that has it; write \`vikor.v\` to reach one alone.

The agreement of two methods is Kendall's tau-b, \`(C − D) / √(P₁ P₂)\`, where C and D count the pairs of alternatives that they order
alike and oppositely, and P the pairs that each does not tie. It runs from −1 to 1, the same ranking, and does not exist for
a method that ties everything. \`ranks\` merges the rankings by \`copeland\`; 1 is best. Every method has one vote there, so a
family of similar methods outvotes a lone one.`,
    inputs: inputsOfAll(methods),
    parameters,
    outputs,
    finding: ({ rankings, ranks }) =>
      `${votesIn(rankings)} Taken together, they rank ${named(winnersOf(ranks))} first.`,
    pictures: [comparison],
    cost: 'open',
    example: { ...offers, parameters: { methods: ['saw', 'topsis', 'vikor', 'promethee2'] } },
    binder: analysisBinder((settings: Settings<typeof parameters>) => {
      // The table is not read yet, so the fuzzy methods must get their words in any case.
      const chosen = chosenAmong(methods, settings.methods, true);
      return { name: 'compareMethods', methods: chosen, ids: parameterIds(chosen) };
    }),
    async solve(values, settings, context) {
      const { payloads, parameters: given } = unpack(methods, values);
      const chosen = chosenAmong(methods, settings.methods, !settings.methods && isVagueProblem(payloads));
      const notes = new Map<string, Message>();
      const rankers = shareOut(chosen, given).map((own, k): [string, Ranker<Payloads>] => [
        chosen[k].name,
        (inputs) => {
          const wrapped = wrap(chosen[k], inputs, own, context);
          for (const note of wrapped.notes) notes.set(note.text, note);
          return wrapped.ranker(wrapped.problem);
        },
      ]);
      const result = await compareMethods(
        Object.fromEntries(rankers),
        payloads,
        { skipRefusals: !settings.methods || asksForAll(settings.methods) },
        context,
      );
      const messages = [...result.messages, ...notes.values(), ...unusedPorts(chosen, payloads)];
      return withLazy(result, { messages: () => messages });
    },
  });
}
