import { InvalidInputError } from '../model/errors.js';

function largestSize(numbers: readonly number[]): number {
  return numbers.reduce((most, x) => Math.max(most, Math.abs(x)), 0);
}

/** Writes numbers with the fewest digits, three or more, that tell these ones apart. */
export function numberWriter(numbers: readonly number[]): (x: number) => string {
  const largest = largestSize(numbers);
  const writer = (digits: number) => (x: number) => {
    // What is left of a difference of equal numbers.
    if (Math.abs(x) < largest * 1e-14 && largest <= 1e3) return '0';
    const whole = Math.abs(x) >= 10 ** (digits - 1) && Math.abs(x) < 1e12;
    const rounded = whole ? Math.round(x) : Number(x.toPrecision(digits));
    return (Math.abs(x) >= 1e12 ? rounded.toExponential() : String(rounded)).replace(/^-/, '−');
  };
  const distinct = (digits: number): number => new Set(numbers.map(writer(digits))).size;
  return writer([3, 4, 5, 6, 7, 8].find((digits) => distinct(digits) >= distinct(9)) ?? 9);
}

/** Restores the final zeros of numbers below 1 that were rounded alike, so that a column of them lines up. */
export function withEqualDecimals(texts: readonly string[]): string[] {
  const digitsOf = (text: string): number => /^−?0\.0*(\d+)$/.exec(text)?.[1].length ?? 0;
  const most = Math.max(...texts.map(digitsOf));
  const decimalsOf = (text: string): number => text.length - text.indexOf('.') - 1;
  const longest = Math.max(...texts.filter(digitsOf).map(decimalsOf));
  return texts.map((text) =>
    digitsOf(text) ? text + '0'.repeat(Math.min(most - digitsOf(text), longest - decimalsOf(text))) : text,
  );
}

/** Neither 0% nor 100% stands for a share that only comes close. */
export function percent(share: number, decimals = 0): string {
  const step = 10 ** -decimals;
  const rounded = Number((100 * share).toFixed(decimals));
  if (rounded === 0 && share > 1e-9) return `<${step}%`;
  return rounded === 100 && share < 1 - 1e-9 ? `>${100 - step}%` : `${rounded}%`;
}

/** Ticks of very large or very small numbers go by their exponent. An axis whose length could overflow is refused. */
export function tickFormat(numbers: readonly number[]): string {
  const largest = largestSize(numbers);
  if (largest > 1e300) throw new InvalidInputError(`a value of size ${largest} is too large to draw; rescale it.`);
  return largest >= 1e9 || (largest > 0 && largest < 1e-4) ? '~e' : ',~f';
}
