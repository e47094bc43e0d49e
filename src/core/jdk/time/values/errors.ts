import { JavaException } from '../../../jvm/exception.ts';

export const dateTimeException = (message: string | null, cause?: JavaException): JavaException =>
  new JavaException('java.time.DateTimeException', message, cause);

export const unsupportedTemporal = (message: string): JavaException =>
  new JavaException('java.time.temporal.UnsupportedTemporalTypeException', message);

export class DateTimeParseException extends JavaException {
  constructor(
    message: string | null,
    readonly parsedString: string,
    readonly errorIndex: number,
    cause?: JavaException,
  ) {
    super('java.time.format.DateTimeParseException', message, cause);
  }
}
