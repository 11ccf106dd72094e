import type { services } from '../services/index.js';
import { type ClientOptions, SoapClient } from './client/client.js';

export type Client = SoapClient<(typeof services)[number]>;

/** A SOAP client for the server at this URL, typed for the built-in services. It sends nothing before its first call. */
export function connect(url: string, options?: ClientOptions): Client {
  return new SoapClient(url, options);
}
