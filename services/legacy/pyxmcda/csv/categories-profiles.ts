import { readTableOn } from '../../../../src/engine/converters.js';
import { output } from '../../../../src/engine/declare.js';
import { csvInput, earlyConverter } from './family.js';

const PORT = 'categoriesProfiles.csv';

export default earlyConverter.service({
  name: 'csvToXMCDA-categoriesProfiles-PyXMCDA',
  purpose: 'convert',
  summary: 'Turns a CSV list of profiles and their categories into XMCDA.',
  description: 'There is no header. A line has a profile, the category below it and the one above.',
  inputs: { [PORT]: csvInput('categoriesProfiles') },
  outputs: { categoriesProfiles: output('categoriesProfiles', 'The two categories that each profile separates.') },
  diviz: { inputs: { categoriesProfiles_csv: 'categoriesProfiles.csv' } },
  example: { [PORT]: 'passable,reject,maybe\nattractive,maybe,visit\n' },
  solve: async (problem, _, { limits }) => ({
    categoriesProfiles: await readTableOn(PORT, problem[PORT], (readers, csv) =>
      readers.readLegacyProfiles(csv, limits),
    ),
  }),
});
