import type { Selection } from '../blocks/selection.js';
import type { OnSkip } from '../cells/cell.js';

/** What the service that a sheet is read for still lacks. */
export interface Needs {
  /** The inputs that were not sent apart. */
  readonly ports: ReadonlyMap<string, { readonly tag: string; readonly required: boolean }>;
  readonly parameters: readonly string[];
}

export interface Context {
  readonly maxBytes: number;
  readonly selection: Selection;
  /** Without a service, all that a sheet plainly holds is read. */
  readonly needs?: Needs;
  /** An empty cell among the performances is no entry. */
  readonly allowsGaps?: boolean;
  readonly onSkip?: OnSkip;
}

export function wants({ needs }: Context, port: string): boolean {
  return needs?.ports.has(port) ?? false;
}

/** The port for a square matrix, if the service starts from one and not from performances. */
export function matrixPort({
  needs,
}: Context): { port: string; tag: 'criteriaMatrix' | 'alternativesMatrix' } | undefined {
  if (needs?.ports.get('performanceTable')?.required) return undefined;
  for (const [port, { tag, required }] of needs?.ports ?? [])
    if (required && (tag === 'criteriaMatrix' || tag === 'alternativesMatrix')) return { port, tag };
  return undefined;
}

/** For a block beside the one that the user's options are about. */
export function withoutOptions(context: Context): Context {
  return { ...context, selection: { ...context.selection, options: new Set() } };
}
