// Importing this loads Vega, so it is imported only when a picture is wanted.
export { bars, barTable } from './bars.js';
export { firstOf, frame, MOST_CRITERIA, withFontSize } from './figure.js';
export { gaiaPlane } from './gaia.js';
export { hasseDiagram, outrankingGraph, rankingDiagram } from './graphs.js';
export { acceptabilityMap, rankMap } from './heat-maps.js';
export { weightIntervals } from './intervals.js';
export { panels } from './panels.js';
export { pie } from './pie.js';
export { assignmentGrid, rankColumns } from './placings.js';
export { categoryProfiles } from './profiles.js';
export { groupBoxes, relationGraph } from './relations.js';
export { scatter } from './scatter.js';
export { stars } from './stars.js';
export { valueFunctions } from './value-functions.js';
