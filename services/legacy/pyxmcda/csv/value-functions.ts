import { fragment, type Member } from '../../../../src/model/fragment.js';
import type { Point } from '../../../../src/model/value.js';
import { readTableOn } from '../../../../src/engine/converters.js';
import { Output } from '../../../../src/engine/declare.js';
import { csvInput, earlyConverter } from './family.js';

const PORT = 'valueFunctions.csv';

export interface Functions {
  readonly criteria: readonly Member[];
  readonly functions: ReadonlyMap<string, readonly Point[]>;
}

export default earlyConverter.service({
  name: 'csvToXMCDA-valueFunctions-PyXMCDA',
  purpose: 'convert',
  summary: 'Turns CSV points of value functions into XMCDA.',
  description: `There is no header. A line has a criterion, its name, an abscissa and an ordinate. One whose first two cells are empty adds a
point to the criterion above.`,
  inputs: { [PORT]: csvInput('valueFunctions') },
  outputs: {
    valueFunctions: new Output(
      'criteriaFunctions',
      { description: 'The points of each criterion, in their order. XMCDA 2 has them within criteria.' },
      ({ criteria, functions }: Functions) => ({
        fragments: [
          ...(criteria.some(({ name }) => name) ? [fragment('criteria', criteria)] : []),
          fragment('criteriaFunctions', functions),
        ],
      }),
    ),
  },
  diviz: { inputs: { valueFunctions_csv: 'valueFunctions.csv' } },
  example: { [PORT]: 'rent,,800,0.6\n,,1200,0\ncommute,,10,0.4\n,,50,0\n' },
  solve: async (problem, _, { limits }) => ({
    valueFunctions: await readTableOn(PORT, problem[PORT], (readers, csv) => readers.readLegacyFunctions(csv, limits)),
  }),
});
