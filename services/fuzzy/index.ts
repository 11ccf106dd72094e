import defuzzify from './defuzzify.js';
import fuzzyCocoso from './fuzzy-cocoso.js';
import fuzzyEdas from './fuzzy-edas.js';
import fuzzySaw from './fuzzy-saw.js';
import fuzzyTopsis from './fuzzy-topsis.js';
import fuzzyVikor from './fuzzy-vikor.js';

export const fuzzy = [fuzzyTopsis, fuzzySaw, fuzzyVikor, fuzzyEdas, fuzzyCocoso, defuzzify] as const;
