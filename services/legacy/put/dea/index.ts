// The grid of DEA services: three families, two models and six results, and seven more in the plain family.
import type { Service } from '../../../../src/engine/service.js';
import type { Family, Variant } from './model.js';
import { COMMON, PLAIN_ONLY } from './results.js';
import { deaService } from './service.js';

type Result = keyof typeof COMMON;

const PLAIN = {
  ratio: {
    efficiencies: 'DEACCREfficiency',
    extremeRanks: 'DEACCRExtremeRanks',
    preferenceRelations: 'DEACCRPreferenceRelations',
    sampledEfficiencies: 'DEASMAACCREfficiencies',
    sampledRanks: 'DEASMAACCRRanks',
    sampledRelations: 'DEASMAACCRPreferenceRelations',
  },
  additive: {
    efficiencies: 'DEAvalueADDEfficiencyBounds',
    extremeRanks: 'DEAvalueADDExtremeRanks',
    preferenceRelations: 'DEAvalueADDPreferenceRelations',
    sampledEfficiencies: 'DEASMAAvalueADDEfficiencies',
    sampledRanks: 'DEASMAAvalueADDRanks',
    sampledRelations: 'DEASMAAvalueADDPreferenceRelations',
  },
} as const;

/** The other names are a family, a model and an ending. */
const PREFIXES = { hierarchical: 'HierarchicalDEA', imprecise: 'ImpreciseDEA' } as const;
const MODELS = { ratio: 'CCR', additive: 'ValueAdditive' } as const;
const ENDINGS = {
  efficiencies: '_efficiencies',
  extremeRanks: '_extremeRanks',
  preferenceRelations: '_preferenceRelations',
  sampledEfficiencies: '-SMAA_efficiencies',
  sampledRanks: '-SMAA_ranks',
  sampledRelations: '-SMAA_preferenceRelations',
} as const;

type Kind = Variant['kind'];
type Stem =
  | keyof typeof PLAIN_ONLY
  | (typeof PLAIN)[Kind][Result]
  | `${(typeof PREFIXES)[keyof typeof PREFIXES]}-${(typeof MODELS)[Kind]}${(typeof ENDINGS)[Result]}`;
/** A type for each name, by which `run` finds it. */
type Each<S> = S extends Stem ? Service<`${S}-PUT`> : never;

const keysOf = <T extends object>(table: T): (keyof T)[] => Object.keys(table) as (keyof T)[];

const grid = (['plain', 'hierarchical', 'imprecise'] as Family[]).flatMap((family) =>
  keysOf(MODELS).flatMap((kind) =>
    keysOf(COMMON).map((result) => {
      const stem = family === 'plain' ? PLAIN[kind][result] : `${PREFIXES[family]}-${MODELS[kind]}${ENDINGS[result]}`;
      return deaService(`${stem}-PUT`, { family, kind }, COMMON[result]({ family, kind }));
    }),
  ),
);

const more = keysOf(PLAIN_ONLY).map((stem) => {
  const kind = stem.includes(MODELS.ratio) ? 'ratio' : 'additive';
  return deaService(`${stem}-PUT`, { family: 'plain', kind, tabulates: stem.endsWith('Matrix') }, PLAIN_ONLY[stem]);
});

export const putDea = [...more, ...grid] as readonly Service[] as readonly Each<Stem>[];
