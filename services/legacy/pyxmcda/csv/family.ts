import { Parameter, parameter } from '../../../../src/model/parameter.js';
import { labelOf } from '../../../../src/model/value.js';
import { textInput } from '../../../../src/engine/declare.js';
import { pyxmcda } from '../provider.js';

/** What the version 2.0 converters of PyXMCDA share. */
export const csvConverter = pyxmcda.with({ version: '3.1.0', laterFamilies: [4], successor: 'csvToXMCDA-table' });

/** For the converters of 2012, which have no parameters. */
export const earlyConverter = pyxmcda.with({ laterFamilies: [], inferred: true });

export const csvParameters = {
  csv_delimiter: new Parameter(
    'The character between the cells. If empty, it is found from the text.',
    { type: 'text', expected: 'at most one character' },
    (entry) => labelOf(entry)?.match(/^[^"\r\n]?$/u)?.[0],
  ).default(''),
  default_prefix: parameter
    .choice('The type of a value that has no prefix.', ['float', 'integer', 'label', 'boolean'])
    .default('float'),
  name_in_id: parameter.boolean('Whether `c1 (unit price)` is the id `c1` with a name.').default(true),
};

export const prefixes = `A value may start with \`float:\`, \`integer:\` or \`int:\` (also in the notations \`0x\`, \`0o\` and \`0b\`), \`string:\` or
\`label:\`, \`boolean:\`, or \`na:\`. The decimal mark is a point or a comma.`;

/** The port `<tag>.csv`, which also answers to the tag alone and to any other published name. */
export function csvInput(...aliases: readonly string[]): ReturnType<typeof textInput> {
  return textInput('The CSV text, alone or in the `other` element of an XMCDA root.').with({ aliases });
}
