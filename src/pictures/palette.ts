// Blue and vermilion are Okabe and Ito's, which stay apart under every common colour blindness.
export const INK = '#1a1a1a';
export const MUTED = '#555555';
export const GREY = '#999999';
export const FAINT = '#e2e2e2';
export const BLUE = '#0072b2';
export const PALE_BLUE = '#dcecf7';
export const VERMILION = '#b84a00';

/** Two colours as `#rrggbb`, and all between them. */
export type Gradient = readonly [from: string, to: string];

/** One hue from light to dark, so that it reads in grey too. */
export const SHADES: Gradient = ['#eef5fb', '#08407a'];

export function blend([from, to]: Gradient, share: number): string {
  const channel = (at: number): string => {
    const [a, b] = [from, to].map((colour) => parseInt(colour.slice(at, at + 2), 16));
    return Math.round(a + (b - a) * share)
      .toString(16)
      .padStart(2, '0');
  };
  return `#${[1, 3, 5].map(channel).join('')}`;
}

export function spread(gradient: Gradient, n: number): string[] {
  return Array.from({ length: n }, (_, i) => blend(gradient, i / Math.max(1, n - 1)));
}
