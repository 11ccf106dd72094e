import { IncomingMessage, ServerResponse } from 'node:http';
import type { Express } from 'express';

/**
 * Express changes the prototype of each request and response, which slows all code that touches them. Those of these
 * classes are born with it, once `fit` has been given the app.
 */
export function exchangeClasses(): {
  readonly classes: { IncomingMessage: typeof IncomingMessage; ServerResponse: typeof ServerResponse };
  readonly fit: (app: Express) => Express;
} {
  class AppRequest extends IncomingMessage {}
  class AppResponse<Request extends IncomingMessage> extends ServerResponse<Request> {}
  const fit = (app: Express): Express =>
    Object.assign(app, {
      request: Object.setPrototypeOf(AppRequest.prototype, app.request) as unknown,
      response: Object.setPrototypeOf(AppResponse.prototype, app.response) as unknown,
    });
  return { classes: { IncomingMessage: AppRequest, ServerResponse: AppResponse }, fit };
}
