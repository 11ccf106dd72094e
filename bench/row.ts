/** What the person who runs the benchmark provides, by the name of its flag. */
export const PEERS = {
  rxmcda: ['dir', 'a copy of paterijk/ws-RXMCDA; R must find the package RXMCDA'],
  mcdss: ['url', 'a running QualiChain/qualichain_mcdss'],
  pydecision: ['dir', 'a copy of Valdecy/pyDecision'],
  pymcdm: ['dir', 'a copy of kotbaton/pymcdm; Python must find pandas'],
  outrankingtools: ['dir', 'a copy of the R package OutrankingTools'],
  mcda: ['dir', 'a copy of paterijk/MCDA; R must find the package Rglpk'],
  rorranking: ['dir', 'a copy of pawelrychly/rorranking; R must find the package Rglpk'],
  rorutadis: ['dir', 'a copy of kciomek/rorutadis; R must find the package Rglpk'],
  xmllint: ['command', "libxml2's xmllint"],
  schema: ['file', "the consortium's XMCDA-3.1.0.xsd, for xmllint"],
  wrk: ['command', 'the load generator wrk'],
  taskset: ['command', "util-linux's taskset, to keep a server to some of the cores"],
} as const;

export type Peer = keyof typeof PEERS;

export interface Setup extends Partial<Readonly<Record<Peer, string>>> {
  readonly python: string;
  readonly r: string;
  /** Small problems and few repeats, to try the harness. The figures then mean nothing. */
  readonly tiny?: boolean;
  /** The built suite to measure: this checkout, or the release. */
  readonly root: string;
  readonly isRelease?: boolean;
  /** An empty folder of the row's own. */
  readonly folder: string;
}

export interface Figure {
  readonly value: number;
  readonly unit: 'seconds' | 'per second' | 'bytes' | 'share';
  /** The most memory that the process held, where the system tells. */
  readonly peakBytes?: number;
}

/** `faster` and `within` are multiples of the reference; `atMost` and `atLeast` are in the figure's own unit. */
export type Target = readonly [kind: 'faster' | 'within' | 'atMost' | 'atLeast', bound: number];

export interface Line {
  readonly work: string;
  readonly ours: Figure;
  /** What we are held against. Its figure is missing if the peer was not provided. */
  readonly against?: readonly [name: string, figure: Figure | undefined];
  readonly target?: Target;
  /** The target against the same line of the release, if not the usual one; `none` for no such comparison. */
  readonly release?: Target | 'none';
  /** What the release must answer too. */
  readonly answer?: string;
  readonly note?: string;
}

export interface Row {
  readonly name: string;
  readonly peers: readonly Peer[];
  /** False if it is not to be measured on the release too. */
  readonly onRelease?: boolean;
  /** Throws if a program fails, or if two answers differ. */
  measure(setup: Setup): Promise<Line[]>;
}
