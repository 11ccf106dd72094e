// Paragraphs that several reference entries share.

export const LEAD = `\`D\` is the lead of \`b\` over \`a\` on a criterion: how much better \`b\` is there. Weights are divided by their sum.`;

export const CREDIBILITY = `The concordance \`C(a, b)\` is the weighted mean of a value that is 1 up to \`D = q\` and falls linearly to 0 at \`D = p\`.
A criterion's discordance \`d\` is 0 up to \`D = p\` and rises linearly to 1 at \`D = v\`. The credibility \`σ(a, b)\` is 0 if
some \`d\` is 1, and otherwise \`C\` times \`(1 − d) / (1 − C)\` for every \`d\` above \`C\`. A criterion of weight 0 keeps its veto.`;

export const THRESHOLDS = `The thresholds are \`indifference\` or \`ind\` (\`q\`, default 0), \`preference\` or \`pref\` (\`p\`, default \`q\`) and \`veto\`
(\`v\`, default none), with \`0 ≤ q ≤ p ≤ v\`. An unknown name is refused.`;

export const AFFINE = `A threshold may be \`slope · g + intercept\`, where \`g\` is the worse of the two performances, or the better one if its
type is \`inverse\`.`;

export const NOISE = `Rounding decides nothing: indices within 1e-9 are equal, and a lead lies on a threshold when it is within 1e-12 of it,
relative to the performances.`;

export const PLAIN_CONCORDANCE = `The concordance \`C(a, b)\` is the weight of the criteria on which \`a\` is at least as good as \`b\`.`;

export const SCALED_DISCORDANCE = `The discordance \`d(a, b)\` is the largest \`D / δ\` on any criterion, even one of weight 0. By default \`δ\` is the largest range
of all criteria, which is Roy's form and only makes sense if they share one scale: for criteria in different units, set
\`discordanceScale\` to \`range\`. \`shares\` first divides each column by its sum, as electre-js does.`;

export const KERNEL = `The kernel is the set in which no member outranks another, and whose members outrank all the rest. It is a shortlist, not
a top of a ranking: a poor alternative that compares with nothing is in it too. Alternatives that outrank each other, directly
or around a cycle, are named in a warning. They count as one (\`merge\`, as Roy has it), or lose the arcs between them (\`cut\`, as
in J-Electre).`;

export const TWO_ORDERS = `\`a\` is preferred to \`b\` when it is behind in neither order and ahead in one, and indifferent when they tie in both. Any other pair
is incomparable, and has no 1 in either matrix. \`ranks\` completes that partial order by the sum of the two class numbers.`;

export const FLOWS = `On each criterion, a function turns the lead \`x\` of \`a\` over \`b\` into a degree \`P\`, which is 0 for \`x ≤ 0\`:

| function | thresholds | \`P\` for \`x > 0\` |
| --- | --- | --- |
| \`usual\` | | 1 |
| \`quasi\` or \`uShape\` | \`indifference\` q | 1 beyond q |
| \`linear\` or \`vShape\` | \`preference\` p | \`x / p\`, at most 1 |
| \`level\` | q and p | 0.5 beyond q, 1 beyond p |
| \`linear with indifference threshold\` or \`vShapeIndifference\` | q and p | \`(x − q) / (p − q)\`, from 0 to 1 |
| \`gaussian\` | \`sigma\` | \`1 − exp(−x² / 2 sigma²)\` |

Without a name in \`preferenceFunctions\`, a criterion with \`sigma\` is gaussian, and any other takes the function that uses just
the thresholds it has, \`level\` excepted. Case, spaces and hyphens in a name do not count. Vetoes play no part. ${AFFINE}

\`π(a, b)\` is the weighted mean of the degrees. \`φ+(a)\` is the mean of \`π(a, b)\` over the other alternatives, and \`φ−(a)\` that of
\`π(b, a)\`. ${NOISE}
The flows take \`n log n\` steps a criterion, or \`n²\` for one that is gaussian or whose thresholds are not constant.`;

export const AS_IN_PROMETHEE2 = `The preference functions, the index \`π\` and the flows are those of \`promethee2\`, and numbers within 1e-9 are equal.`;

export const EFFECTS = `**Effects between criteria**, all optional. \`c\` is a criterion's value in the concordance. The first three change the supporting weight
and the total weight alike.

| effect | given by | does |
| --- | --- | --- |
| interaction (Figueira, Greco and Roy 2009) | \`k\` in \`interactions\`, once for a pair | adds \`k\` times the product of the two \`c\`, or times the lesser (\`interactionFunction\`) |
| antagonism | \`k > 0\` in \`antagonisms\` | takes off \`k\` times the row's \`c\`, where the column's \`c\` is 0 |
| reinforced preference (Roy and Słowiński 2008) | the threshold \`reinforced_preference\`, and a factor above 1 in \`reinforcementFactors\` | multiplies the weight where \`a\` leads by more than the threshold |
| counter-veto | the threshold \`counter_veto\` | raises the product of the \`(1 − d) / (1 − C)\` to the power \`1 − n / m\`, where \`a\` leads by more than it on \`n\` of the \`m\` criteria; a full veto stands |

\`k\` is on the scale of the weights as you give them; under a hierarchy of local weights, on that of the global ones, which sum to 1.
A criterion must weigh more than all that it can lose to negative interactions and antagonisms. Both thresholds are at least \`p\`.
The first release passed over \`counter_veto\` with a warning; leave that threshold out to get its figures.`;
