import { encodeCsv, encodeXmcda } from '../../engine/answer/encode.js';
import { draw, toPng } from '../../engine/answer/pictures.js';
import { asJson, type Encoder } from '../../engine/execute.js';
import type { AnalysisOptions } from '../../report/analyses.js';
import { type Chunk, JSON_TYPE } from '../http/response.js';

export interface Format {
  /** Its media type. An answer that is not JSON has its messages in a header. */
  readonly type: string;
  /** It runs analyses of its own, whose work has no bound in the size of the request. */
  readonly cost?: 'open';
  readonly encode: (...solved: [...Parameters<Encoder<Chunk>>, options: FormatOptions]) => Chunk | Promise<Chunk>;
}

interface FormatOptions extends AnalysisOptions {
  /** The value of `?picture=`. */
  readonly picture?: string;
}

const loadExports = (): Promise<typeof import('../../report/exports.js')> => import('../../report/exports.js');

/** The values of `?format=`. */
export const formats: Readonly<Record<string, Format>> = {
  json: { type: JSON_TYPE, encode: async (solution, context) => JSON.stringify(await asJson(solution, context)) },
  xmcda: {
    type: JSON_TYPE,
    encode: async (solution, { dialect }) =>
      JSON.stringify({ ...(await encodeXmcda({}, solution, dialect)), messages: solution.messages }),
  },
  csv: { type: 'text/csv; charset=utf-8', encode: encodeCsv },
  xlsx: {
    type: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
    encode: async (solution, context) => (await loadExports()).asWorkbook(solution, context),
  },
  latex: {
    type: 'application/x-latex; charset=utf-8',
    encode: async (solution, context) => (await loadExports()).asLatex(solution, context),
  },
  markdown: {
    type: 'text/markdown; charset=utf-8',
    encode: async (solution, context) => (await loadExports()).asMarkdown(solution, context),
  },
  html: {
    type: 'text/html; charset=utf-8',
    cost: 'open',
    encode: async (solution, context, options) =>
      (await import('../../report/html/document.js')).asHtml(options)(solution, context),
  },
  report: {
    type: JSON_TYPE,
    async encode(solution, context) {
      const { asReport } = await import('../../report/report.js');
      return JSON.stringify(await asReport(solution, context));
    },
  },
  svg: {
    type: 'image/svg+xml; charset=utf-8',
    encode: (solution, context, { picture }) => draw(solution, context, picture),
  },
  png: {
    type: 'image/png',
    encode: async (solution, context, { picture }) => toPng(await draw(solution, context, picture)),
  },
};
