import { classNamed } from '../../jvm/class-table.ts';
import type { JClass } from '../../jvm/class.ts';
import { reserve, spend } from '../../jvm/environment.ts';
import { JObject } from '../../jvm/object.ts';
import { textOfUnits } from '../../jvm/text.ts';

/** `StringBuilder` or `StringBuffer`. It leaves the checking of indexes to its callers. */
export class StringBuilder extends JObject {
  length = 0;
  private units = new Uint16Array(32);

  constructor(
    text = '',
    private readonly className = 'java.lang.StringBuilder',
  ) {
    super();
    this.append(text);
  }

  override get cls(): JClass {
    return classNamed(this.className);
  }

  charAt(index: number): number {
    return this.units[index];
  }

  setCharAt(index: number, unit: number): void {
    this.units[index] = unit;
  }

  append(text: string): this {
    return this.replace(this.length, this.length, text);
  }

  appendUnit(unit: number): this {
    this.makeRoom(this.length + 1);
    this.units[this.length++] = unit;
    return this;
  }

  replace(from: number, to: number, text: string): this {
    const length = this.length + text.length - (to - from);
    this.makeRoom(length);
    spend((text.length + this.length - to) / 64);
    if (to < this.length) this.units.copyWithin(from + text.length, to, this.length);
    for (let index = 0; index < text.length; index++) this.units[from + index] = text.charCodeAt(index);
    this.length = length;
    return this;
  }

  setLength(length: number): void {
    this.makeRoom(length);
    this.units.fill(0, this.length, length);
    this.length = length;
  }

  slice(from: number, to: number): string {
    return textOfUnits(this.units, from, to);
  }

  override toString(): string {
    return this.slice(0, this.length);
  }

  private makeRoom(length: number): void {
    if (length <= this.units.length) return;
    const capacity = Math.max(length, 2 * this.units.length);
    reserve(2 * capacity);
    const units = new Uint16Array(capacity);
    units.set(this.units);
    this.units = units;
  }
}
