import { readTableOn } from '../../../../src/engine/converters.js';
import { fragmentOutput, output } from '../../../../src/engine/declare.js';
import { csvConverter, csvInput, csvParameters, prefixes } from './family.js';

const PORT = 'alternativesValues.csv';

export default csvConverter.service({
  name: 'csvToXMCDA-alternativesValues-PyXMCDA',
  purpose: 'convert',
  summary: 'Turns CSV values of alternatives into XMCDA.',
  description: `The first line has an empty cell, then the concept of the values. Every other line has an id and its values.

${prefixes}`,
  inputs: { [PORT]: csvInput('alternativesValues') },
  parameters: csvParameters,
  outputs: {
    alternatives: output('alternatives', 'The alternatives, with their names.'),
    alternativesValues: fragmentOutput('alternativesValues', 'The values of those that have any.'),
  },
  diviz: { inputs: { csv: 'alternativesValues.csv' } },
  example: { [PORT]: ',ranks\nharbour (By the harbour),2\ncentre,1\n' },
  async solve(problem, settings, { limits }) {
    const { members, values } = await readTableOn(PORT, problem[PORT], (readers, csv) =>
      readers.readLegacyValues(csv, limits, settings, 'alternative'),
    );
    return { alternatives: members, alternativesValues: values };
  },
});
