import { checkChoice } from './arguments.js';
import { InvalidInputError } from './errors.js';
import { liveList } from './live-views.js';

export const ErrorStrategy = Object.freeze({ THROW: 'THROW', COLLECT: 'COLLECT', LOG: 'LOG' });
export type ErrorStrategy = keyof typeof ErrorStrategy;

/** Decides what a reader does with unexpected content. Several readers may share one. */
export class XMCDAErrorsManager {
  private strategy: ErrorStrategy = 'THROW';
  private readonly messages: string[] = [];

  /** `logger` serves the strategy `LOG`. The console and a winston logger both fit. */
  constructor(
    strategy: ErrorStrategy = 'THROW',
    private readonly logger: { warn(message: string): unknown } = console,
  ) {
    this.setStrategy(strategy);
  }

  /** If this returns, the reader skips the faulty item and goes on. */
  error(message: string): void {
    if (this.strategy === 'THROW') throw new InvalidInputError(message);
    if (this.strategy === 'COLLECT') this.messages.push(message);
    else this.logger.warn(message);
  }

  getStrategy(): ErrorStrategy {
    return this.strategy;
  }

  /** Any strategy but `COLLECT` drops the collected messages. */
  setStrategy(strategy: ErrorStrategy): void {
    checkChoice(strategy, ErrorStrategy, 'the strategy');
    this.strategy = strategy;
    if (strategy !== 'COLLECT') this.messages.length = 0;
  }

  /** The collected messages, oldest first: live and read-only. */
  getErrors(): readonly string[] {
    return liveList(this.messages);
  }
}
