// Puts a report's questions to the analyses, for as long as a reader would wait.
import type { Solved } from '../engine/answer/presentation.js';
import { compute, type Solution } from '../engine/compute.js';
import type { LazyCatalogue } from '../engine/lazy-catalogue.js';
import { type Context, parametersPortOf, type Service } from '../engine/service.js';
import { InvalidInputError } from '../model/errors.js';
import { fragment } from '../model/fragment.js';
import { partOf } from '../model/monitor.js';
import { type Question, questionsOn } from './questions.js';

export interface AnalysisOptions extends Context {
  readonly catalogue: LazyCatalogue;
  /** The milliseconds that one try of one analysis may take. */
  readonly timeLimit?: number;
}

export type Answer = { readonly question: Question; readonly service: Service } & (
  { readonly solution: Solution } | { readonly whyLeftOut: string }
);

const TIME_LIMIT = 10_000;

/** Gives nothing once the work is over the limit, or its progress shows that it will be. */
async function inTime<T>(
  limit: number,
  context: Context,
  work: (context: Context) => Promise<T>,
): Promise<T | undefined> {
  const late = new AbortController();
  const start = performance.now();
  const timer = setTimeout(() => late.abort(), limit);
  const onProgress = (done: number): void => {
    const spent = performance.now() - start;
    if (spent > limit / 5 && spent > 2 * limit * done) late.abort();
    context.onProgress?.(done);
  };
  const signal = AbortSignal.any([late.signal, ...(context.signal ? [context.signal] : [])]);
  try {
    return await work({ limits: context.limits, signal, onProgress });
  } catch (error) {
    if (late.signal.aborted && !context.signal?.aborted) return undefined;
    throw error;
  } finally {
    clearTimeout(timer);
  }
}

async function answer(
  question: Question,
  service: Service,
  method: Service,
  solved: Solved,
  options: AnalysisOptions,
): Promise<Answer> {
  const { timeLimit = TIME_LIMIT } = options;
  const payloads = new Map(solved.inputs);
  const own = payloads.get(parametersPortOf(method) ?? '');
  if (own) payloads.set('methodParameters', own);
  // A single run of the method cannot be stopped, and an analysis needs dozens.
  const tries = solved.milliseconds > timeLimit / 5 ? [] : [{}, ...(question.quicker ? [question.quicker] : [])];
  try {
    for (const changes of tries) {
      const values = Object.entries({ method: method.name, ...question.parameters, ...changes });
      payloads.set('parameters', {
        fragments: [
          fragment(
            'programParameters',
            values.map(([id, value]) => ({ id, value })),
          ),
        ],
      });
      const solution = await inTime(timeLimit, options, (context) => compute(service, payloads, context));
      if (solution) return { question, service, solution };
    }
    return {
      question,
      service,
      whyLeftOut: `it would take too long for a report. The service ${service.name} gives the answer.`,
    };
  } catch (error) {
    if (!(error instanceof InvalidInputError)) throw error;
    return { question, service, whyLeftOut: error.message };
  }
}

/** The answers of those analyses that take this method. */
export async function answersOn(method: Service, solved: Solved, options: AnalysisOptions): Promise<Answer[]> {
  const questions = questionsOn(method, solved);
  const answers: Answer[] = [];
  for (const [k, question] of questions.entries()) {
    const service = await options.catalogue.find(question.analysis);
    if (service?.parameters.method.domain.choices?.includes(method.name))
      answers.push(
        await answer(question, service, method, solved, { ...options, ...partOf(options, k, questions.length) }),
      );
  }
  return answers;
}
