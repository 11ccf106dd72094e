import type { JsonForms } from '../formats/json/forms.js';
import type { TableFile } from '../formats/text.js';
import type { Message } from '../model/message.js';
import type { Options } from '../model/parameter.js';
import type { Service } from './service.js';

/** The text or the bytes of an XMCDA, JSON or CSV file or of a workbook, or a part of a table's file. */
type File = TableFile;

type JsonForm<G> = G extends keyof JsonForms ? JsonForms[G] : never;

type Several<G> = G extends 'performanceTable' | 'alternativesMatrix' | 'criteriaMatrix'
  ? readonly JsonForms[G][]
  : never;

/** As TypeScript types such data in a variable: a word is any string, and a pair any list. Both are checked when read. */
type Widened<T> = T extends string
  ? T | (string & {})
  : T extends readonly (infer Item)[]
    ? readonly Widened<Item>[]
    : { readonly [K in keyof T]: Widened<T[K]> };

/** What a caller may send to a service. Any port may be left to `problem`. */
export type InputsOf<S extends Service> = {
  readonly [K in keyof S['inputs']]?: Widened<JsonForm<S['inputs'][K]['tag']> | Several<S['inputs'][K]['tag']>> | File;
} & { readonly parameters?: Widened<Options<S['parameters']>> | File; readonly problem?: File } & (S['inputs'] extends {
    readonly weights: unknown;
    readonly performanceTable: unknown;
  }
    ? { readonly criteriaHierarchy?: JsonForms['criteriaHierarchy'] | File }
    : unknown);

/** What comes back: the outputs that were wanted in their JSON forms, or as XMCDA where they have none. */
export type AnswerOf<S extends Service> = {
  readonly [K in keyof S['outputs']]?: S['outputs'][K]['tag'] extends keyof JsonForms
    ? JsonForm<S['outputs'][K]['tag']>
    : string;
} & { readonly messages: readonly Message[] };

/** Among `Services`, the one of that name. */
export type Named<Services extends Service, N extends string> = Extract<Services, { readonly name: N }>;
