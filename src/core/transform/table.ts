import { PathLimitError } from '../extract/errors.ts';
import type { JsonReader } from '../stream/json-reader.ts';

/** As many as a spreadsheet has. */
const MAX_COLUMNS = 16_384;

/** A member's name, or null for the one column that holds values that are not objects. */
export type ColumnName = string | null;

export const columnTitle = (name: ColumnName): string => name ?? '(value)';

/** The columns of a table whose rows are values, in order of appearance. A repeated name has a column for each time. */
export class Columns {
  readonly names: ColumnName[] = [];
  private readonly places = new Map<ColumnName, number[]>();
  /** The row in which each column was last filled. */
  private readonly filledIn: number[] = [];
  private rowCount = 0;

  /** The column of each cell of a row. */
  place(row: readonly ColumnName[]): number[] {
    this.rowCount++;
    return row.map((name) => this.columnFor(name));
  }

  /** Consumes the next value as a row. `takeCell` must consume the value of the cell in the column that it is given. */
  readRow(reader: JsonReader, takeCell: (column: number) => void): void {
    this.rowCount++;
    if (reader.peek() !== 'BEGIN_OBJECT') return takeCell(this.columnFor(null));
    reader.beginObject();
    while (reader.hasNext()) takeCell(this.columnFor(reader.nextName()));
    reader.endObject();
  }

  private columnFor(name: ColumnName): number {
    let places = this.places.get(name);
    if (!places) this.places.set(name, (places = []));
    let column = places.find((place) => this.filledIn[place] !== this.rowCount);
    if (column === undefined) {
      if (this.names.length === MAX_COLUMNS) {
        throw new PathLimitError('A table can have 16,384 columns at most. Flatten these values instead');
      }
      column = this.names.push(name) - 1;
      places.push(column);
    }
    this.filledIn[column] = this.rowCount;
    return column;
  }
}
