// Three flats, for the examples of the legacy services. What has no JSON form is an XMCDA 2 document.

export function xmcda2(content: string): string {
  return `<xmcda:XMCDA xmlns:xmcda="http://www.decision-deck.org/2009/XMCDA-2.1.0">\n${content}\n</xmcda:XMCDA>`;
}

function criterion(id: string, direction: string, thresholds: Readonly<Record<string, number>>): string {
  const scale = `<scale><quantitative><preferenceDirection>${direction}</preferenceDirection></quantitative></scale>`;
  const constants = Object.entries(thresholds).map(
    ([concept, value]) => `<threshold mcdaConcept="${concept}"><constant><real>${value}</real></constant></threshold>`,
  );
  return `<criterion id="${id}">${scale}<thresholds>${constants.join('')}</thresholds></criterion>`;
}

export const alternatives = ['harbour', 'centre', 'suburb'];

export const criteria = xmcda2(`<criteria>
${criterion('rent', 'min', { indifference: 50, preference: 250, veto: 450 })}
${criterion('commute', 'min', { indifference: 5, preference: 25 })}
</criteria>`);

export const weights = { rent: 0.6, commute: 0.4 };

export const performances = {
  columns: ['rent', 'commute'],
  rows: { harbour: [950, 25], centre: [1200, 10], suburb: [800, 50] },
};

/** For a service that reads no scales. */
export const table = { alternatives, criteria: performances.columns, performanceTable: performances };

export const scores = { harbour: 0.62, centre: 0.48, suburb: 0.41 };

export const valueFunctions = {
  rent: [
    [800, 0.6],
    [1000, 0.4],
    [1200, 0],
  ],
  commute: [
    [10, 0.4],
    [50, 0],
  ],
};

/** A relation among the criteria. */
export const importance = { columns: ['commute'], rows: { rent: [0.8] } };

export const limits = { passable: ['reject', 'maybe'], attractive: ['maybe', 'visit'] };

export const profiles = { columns: ['rent', 'commute'], rows: { passable: [1100, 45], attractive: [950, 25] } };

/** A relation among the flats in its JSON form, from its rows. `null` leaves a pair out. */
export function relation(...rows: (number | null)[][]): object {
  return { columns: alternatives, rows: Object.fromEntries(alternatives.map((id, a) => [id, rows[a]])) };
}

export const concordance = relation([1, 0.8, 0.7], [0.4, 1, 0.4], [0.6, 0.6, 1]);

export const credibility = relation([1, 0.8, 0.7], [0.4, 1, 1 / 6], [0.6, 0.6, 1]);

function discordantPair(row: string, column: string): string {
  const end = (tag: string, id: string): string => `<${tag}><alternativeID>${id}</alternativeID></${tag}>`;
  const onRent = row === 'centre' && column === 'suburb' ? 0.75 : 0;
  const values = `<value id="rent"><real>${onRent}</real></value><value id="commute"><real>0</real></value>`;
  return `<pair>${end('initial', row)}${end('terminal', column)}<values>${values}</values></pair>`;
}

export const discordances = xmcda2(`<alternativesComparisons><pairs>
${alternatives.flatMap((row) => alternatives.map((column) => discordantPair(row, column))).join('\n')}
</pairs></alternativesComparisons>`);

/** The rent counts for less where the commute speaks against a pair. */
export const antagonism = xmcda2(`<criteriaValues><criterionValue mcdaConcept="antagonistic">
<criteriaSet><element><criterionID>rent</criterionID></element><element><criterionID>commute</criterionID></element></criteriaSet>
<value><real>0.2</real></value>
</criterionValue></criteriaValues>`);
