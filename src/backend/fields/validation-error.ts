import { badRequest, type HttpError } from '../http/errors';

export interface Problem {
  field?: string;
  message: string;
}

function pythonText(text: string): string {
  const escaped = text.replaceAll('\\', '\\\\').replace(/\s/g, ' ');
  return text.includes("'") && !text.includes('"') ? `"${escaped}"` : `'${escaped.replaceAll("'", "\\'")}'`;
}

/** Plone's message is Python's notation for a list of dictionaries, and clients parse it. */
export function validationError(problems: Problem[]): HttpError {
  const entries = problems.map(
    ({ field, message }) =>
      `{'message': ${pythonText(message)}, ${field ? `'field': ${pythonText(field)}, ` : ''}'error': 'ValidationError'}`,
  );
  return badRequest(`[${entries.join(', ')}]`);
}
