/** The server refused the call with a SOAP Fault, whose text is the message. */
export class FaultError extends Error {
  override readonly name = 'FaultError';

  constructor(
    message: string,
    /** `Client` if the call was at fault, `Server` if the server was. */
    readonly code: string,
    /** The HTTP status: 401 for a missing token, 503 for a server that may take the call later. */
    readonly status: number,
  ) {
    super(message);
  }
}

/** There was no answer, or it was not SOAP. */
export class ConnectionError extends Error {
  override readonly name = 'ConnectionError';
}
