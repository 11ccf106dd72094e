import { readTableOn } from '../../../../src/engine/converters.js';
import { fragmentOutput, output } from '../../../../src/engine/declare.js';
import { csvConverter, csvInput, csvParameters, prefixes } from './family.js';

const PORT = 'criteriaValues.csv';

export default csvConverter.service({
  name: 'csvToXMCDA-criteriaValues-PyXMCDA',
  purpose: 'convert',
  summary: 'Turns CSV values of criteria into XMCDA.',
  description: `The first line has an empty cell, then the concept of the values. Every other line has an id and its values.
A first line of more than two cells lists the criteria instead; the second line then has the concept and their values.

${prefixes}`,
  inputs: { [PORT]: csvInput('criteriaValues') },
  parameters: csvParameters,
  outputs: {
    criteria: output('criteria', 'The criteria, with their names.'),
    criteriaValues: fragmentOutput('criteriaValues', 'The values of those that have any.'),
  },
  diviz: { versions: ['1.0', '1.1', '1.2'], inputs: { csv: 'criteriaValues.csv' } },
  example: { [PORT]: ',rent,size\nweights,0.6,0.4\n' },
  async solve(problem, settings, { limits }) {
    const { members, values } = await readTableOn(PORT, problem[PORT], (readers, csv) =>
      readers.readLegacyValues(csv, limits, settings, 'criterion'),
    );
    return { criteria: members, criteriaValues: values };
  },
});
