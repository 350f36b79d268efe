/** A request is refused. The caller gets the status, and the message in an OData error. */
export class DataServiceException extends Error {
  readonly statusCode: number;
  readonly headers: Readonly<Record<string, string>>;

  constructor(statusCode: number, message: string, headers: Record<string, string> = {}) {
    super(message);
    this.statusCode = statusCode;
    this.headers = headers;
  }
}

export function badRequest(message: string): DataServiceException {
  return new DataServiceException(400, message);
}

export function notFound(message: string): DataServiceException {
  return new DataServiceException(404, message);
}

/** For what OData has and this service does not. */
export function unsupported(feature: string, instead: string): DataServiceException {
  return new DataServiceException(501, `${feature} is not supported here. ${instead}`);
}
