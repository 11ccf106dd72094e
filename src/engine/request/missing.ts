// What to add to a request that lacks an input, in the terms of the interface that it came through.
import { quoteAll } from '../../model/errors.js';
import { fragmentsOf } from '../../model/fragment.js';
import type { Message } from '../../model/message.js';
import { idsIn } from '../../model/relation.js';
import type { Input, Payload, PortTag } from '../port.js';
import { inputsOf, type Service, takesProblem } from '../service.js';

export type Interface = 'command' | 'json' | 'soap' | 'page' | 'library';

type Payloads = ReadonlyMap<string, Payload>;
type Ids = Readonly<Record<'criterion' | 'alternative', readonly string[]>>;

/** What an input says about each criterion or alternative: in words, and in JSON with `?` for the user's part. */
interface Need {
  readonly of: keyof Ids;
  readonly what: string;
  readonly form: string;
  /** The label of a sheet's row that says the same. */
  readonly row?: string;
  readonly flag?: string;
  readonly otherForms?: string;
}

/** By role, or else by tag. */
const NEEDS: Readonly<Partial<Record<string, Need>>> = {
  criteriaScales: { of: 'criterion', what: 'min or max', form: '"?"', row: 'direction', flag: '--directions' },
  weights: {
    of: 'criterion',
    what: 'a weight',
    form: '?',
    row: 'weight',
    flag: '--weights',
    otherForms: ', or --weights equal, or a weighting service such as --weights criticWeights',
  },
  criteriaThresholds: { of: 'criterion', what: 'the thresholds', form: '{"indifference": ?, "preference": ?}' },
  criteriaFunctions: { of: 'criterion', what: 'the points of a function', form: '[[?, ?], [?, ?]]' },
  criteriaValues: { of: 'criterion', what: 'a value', form: '?' },
  alternativesValues: { of: 'alternative', what: 'a value', form: '?' },
  alternativesAssignments: { of: 'alternative', what: 'a category', form: '"?"' },
};

const MOST_SHOWN = 12;
const LONGEST_EXAMPLE = 160;

/** Another server has given advice of its own. */
const ADVICE = / (Add|Fill in) .*/s;

function idsOf(payloads: Payloads): Ids {
  const fragments = [payloads.get('performanceTable'), ...payloads.values()].flatMap((one) => one?.fragments ?? []);
  const table = fragmentsOf(fragments, 'performanceTable').at(0)?.content;
  const inMatrix = (tag: 'criteriaMatrix' | 'alternativesMatrix'): string[] =>
    fragmentsOf(fragments, tag)
      .slice(0, 1)
      .flatMap(({ content }) => [...idsIn(content)]);
  return {
    criterion: table?.criteria ?? inMatrix('criteriaMatrix'),
    alternative: table?.alternatives ?? inMatrix('alternativesMatrix'),
  };
}

function listed(ids: readonly string[], item: (id: string) => string, separator: string): string {
  return [...ids.slice(0, MOST_SHOWN).map(item), ...(ids.length > MOST_SHOWN ? ['…'] : [])].join(separator);
}

/** The input in JSON: on the user's own ids where its tag allows, or else as the service's example has it. */
function sketch(service: Service, port: string, tag: PortTag, ids: Ids, need?: Need): string | undefined {
  if (need && ids[need.of].length > 0)
    return `{${listed(ids[need.of], (id) => `${JSON.stringify(id)}: ${need.form}`, ', ')}}`;
  const columns = tag === 'alternativesMatrix' ? ids.alternative : ids.criterion;
  if ((tag === 'performanceTable' || tag.endsWith('Matrix')) && columns.length > 0) {
    const row = tag === 'performanceTable' ? '"?"' : JSON.stringify(columns[0]);
    const [header, cells] = [listed(columns, (id) => JSON.stringify(id), ', '), listed(columns, () => '?', ', ')];
    return `{"columns": [${header}], "rows": {${row}: [${cells}], …}}`;
  }
  const example = typeof service.example[port] === 'object' ? JSON.stringify(service.example[port]) : undefined;
  return example && example.length > LONGEST_EXAMPLE ? `${example.slice(0, LONGEST_EXAMPLE)}…` : example;
}

function forShell(argument: string): string {
  return `'${argument.replaceAll("'", String.raw`'\''`)}'`;
}

function adviceOn(service: Service, [port, { tag, traits }]: [string, Input], ids: Ids, via: Interface): string {
  const need = NEEDS[traits.role ?? port]?.flag ? NEEDS[traits.role ?? port] : NEEDS[tag];
  const own = need ? ids[need.of] : [];
  const each =
    need && `${need.what} for ${own.length > 0 ? `each of ${quoteAll(own, MOST_SHOWN)}` : `each ${need.of}`}`;
  const json = sketch(service, port, tag, ids, need);
  const meaning = need && json?.includes('?') ? `, with ${need.what} for each ${need.of}` : '';
  switch (via) {
    case 'page':
      return `Fill in ${port}${each ? `: ${each}` : ''}.`;
    case 'soap': {
      const document =
        tag === 'text' ? 'the text of the file' : `an XMCDA document${tag === 'document' ? '' : ` of ${tag}`}`;
      return `Add the element <${port}>, holding ${document}${each ? ` with ${each}` : ''}.`;
    }
    case 'json':
      return json ? `Add "${port}": ${json} to the body${meaning}.` : `Add "${port}" to the body.`;
    case 'library':
      return json ? `Add ${port}: ${json} to the inputs${meaning}.` : `Add ${port} to the inputs.`;
    case 'command': {
      if (!need?.flag || !takesProblem(service))
        return `Add --in ${port}=FILE, in CSV, XMCDA or JSON${json ? ` such as ${json}${meaning}` : ''}.`;
      const values = own.length > 0 ? forShell(listed(own, (id) => `${id}=?`, ',')) : 'LIST';
      return `Add ${need.flag} ${values} with ${need.what} for each criterion${need.otherForms ?? ''}; or give the table a row "${need.row}".`;
    }
  }
}

/** Whether a refusal is for an input that was not sent. */
export function isMissingInput({ level, text, port }: Message): boolean {
  return level === 'error' && port !== undefined && text.startsWith(`${port}: this input is missing`);
}

/** A refusal with what to add for the input that it names, and for every other required one that is missing too. */
export function withAdvice(message: Message, service: Service, payloads: Payloads, via?: Interface): Message {
  if (!via || !isMissingInput(message)) return message;
  const ids = idsOf(payloads);
  const missing = [...inputsOf(service)].filter(
    ([port, { traits }]) => port === message.port || (traits.required && !payloads.has(port)),
  );
  const advice = missing.map((input) => {
    const lead = input[0] === message.port ? '' : `${input[0]} is missing too. `;
    return lead + adviceOn(service, input, ids, via);
  });
  return { ...message, text: [message.text.replace(ADVICE, ''), ...advice].join(' ') };
}
