import convertXMCDA from './convert-xmcda.js';
import csvTable from './csv-table.js';

export const converters = [convertXMCDA, csvTable] as const;
