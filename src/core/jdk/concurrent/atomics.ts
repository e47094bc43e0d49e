import { arrayIndexOutOfBounds, JArray, newArray } from '../../jvm/array.ts';
import { JNumber } from '../../jvm/boxes.ts';
import { classNamed } from '../../jvm/class-table.ts';
import type { JClass } from '../../jvm/class.ts';
import { Declarations } from '../../jvm/define.ts';
import type { JObject, JValue } from '../../jvm/object.ts';
import { primitiveNamed } from '../../jvm/primitives.ts';
import { objectClass } from '../../jvm/types.ts';
import { javaToString } from '../../jvm/values.ts';
import { itemsOf, membersFor, overloads } from '../member-tables.ts';
import { type Callback, functional } from '../functions.ts';
import { Holder } from '../holder.ts';
import { functionType, INTS, LONGS, REFERENCES, type StreamKind } from '../stream/kinds.ts';
import { arrayToString, boxedItems } from '../util/array-contents.ts';

export const classes = new Declarations();

/** It holds one cell for a variable, and any number for an array. */
interface Atomic {
  readonly value: JArray;
}

class AtomicArray extends Holder<JArray> {
  override toString(): string {
    return arrayToString(this.value);
  }
}

class AtomicValue extends Holder<JArray> {
  override toString(): string {
    return javaToString(boxedItems(this.value)[0]);
  }
}

class AtomicNumber extends JNumber {
  readonly value: JArray;

  constructor(
    private readonly className: string,
    cells: JArray,
  ) {
    super();
    this.value = cells;
  }

  override get cls(): JClass {
    return classNamed(this.className);
  }

  override intValue(): number {
    return this.boxed.intValue();
  }

  override longValue(): bigint {
    return this.boxed.longValue();
  }

  override floatValue(): number {
    return this.boxed.floatValue();
  }

  override doubleValue(): number {
    return this.boxed.doubleValue();
  }

  override toString(): string {
    return this.boxed.toString();
  }

  private get boxed(): JNumber {
    return boxedItems(this.value)[0] as JNumber;
  }
}

interface Cell {
  value: JValue;
}

/** A method of one cell: its result type, its name, its parameters and its body. */
type Operation = readonly [string, string, readonly string[], (cell: Cell, ...args: never[]) => JValue | void];

function basicOperations(type: string): Operation[] {
  const set = (cell: Cell, value: JValue): void => void (cell.value = value);
  const compareAndExchange = (cell: Cell, expected: JValue, value: JValue): JValue => {
    const previous = cell.value;
    if (previous === expected) cell.value = value;
    return previous;
  };
  const compareAndSet = (cell: Cell, expected: JValue, value: JValue): boolean =>
    compareAndExchange(cell, expected, value) === expected;
  return [
    [type, 'get', [], (cell) => cell.value],
    ['void', 'set', [type], set],
    ['void', 'lazySet', [type], set],
    [type, 'compareAndExchange', [type, type], compareAndExchange],
    ['boolean', 'compareAndSet', [type, type], compareAndSet],
    changes(type, 'Set', [type], (_, value: JValue) => value)[0],
  ];
}

/** `getAndX` and `xAndGet`. */
function changes(
  type: string,
  verb: string,
  parameters: string[],
  change: (value: JValue, ...args: never[]) => JValue,
): Operation[] {
  const getAndChange = (cell: Cell, ...args: never[]): JValue => {
    const previous = cell.value;
    cell.value = change(previous, ...args);
    return previous;
  };
  return [
    [type, `getAnd${verb}`, parameters, getAndChange],
    [type, `${verb.toLowerCase()}AndGet`, parameters, (cell, ...args) => (cell.value = change(cell.value, ...args))],
  ];
}

function functionalOperations(kind: StreamKind): Operation[] {
  const { title, element } = kind;
  return [
    ...basicOperations(element),
    ...changes(element, 'Update', [functionType(kind, 'UnaryOperator', 'T')], (value, update: Callback) =>
      functional(`${title}UnaryOperator`, update)(value),
    ),
    ...changes(
      element,
      'Accumulate',
      [element, functionType(kind, 'BinaryOperator', 'T')],
      (value, other: JValue, combine: Callback) => functional(`${title}BinaryOperator`, combine)(value, other),
    ),
  ];
}

const added = (value: JValue, delta: number | bigint): JValue =>
  typeof value === 'bigint' ? BigInt.asIntN(64, value + BigInt(delta)) : ((value as number) + Number(delta)) | 0;

function numericOperations(kind: StreamKind): Operation[] {
  const { element } = kind;
  return [
    ...functionalOperations(kind),
    ...changes(element, 'Add', [element], added),
    ...changes(element, 'Increment', [], (value) => added(value, 1)),
    ...changes(element, 'Decrement', [], (value) => added(value, -1)),
  ];
}

function cellAt({ items }: JArray, index: number): Cell {
  if (index < 0 || index >= items.length) throw arrayIndexOutOfBounds(index, items.length);
  return {
    get value() {
      return items[index];
    },
    set value(value) {
      items[index] = value;
    },
  };
}

const PACKAGE = 'java.util.concurrent.atomic';

function defineAtomic(name: string, supertypes: string, type: string, operations: readonly Operation[]): void {
  const create = (value?: JValue): JObject => {
    const component = primitiveNamed(type) ?? objectClass();
    return new (supertypes.includes('Number') ? AtomicNumber : AtomicValue)(
      `${PACKAGE}.${name}`,
      new JArray(component, [value ?? component.zero]),
    );
  };
  classes.define(`class ${PACKAGE}.${name}${supertypes} implements Serializable`, {
    ...overloads(['new()', `new(${type})`], create),
    ...membersFor(operations, ([result, method, parameters, body]) => ({
      [`${result} ${method}(${parameters.join(', ')})`]: ({ value: cells }: Atomic, ...args: never[]) =>
        body(cellAt(cells, 0), ...args),
    })),
  });
}

function defineAtomicArray(name: string, typeParameter: string, type: string, operations: readonly Operation[]): void {
  const componentType = (): JClass => primitiveNamed(type) ?? objectClass();
  classes.define(`class ${PACKAGE}.${name}${typeParameter} implements Serializable`, {
    'new(int)': (length: number) => new AtomicArray(`${PACKAGE}.${name}`, newArray(componentType(), length)),
    [`new(${type}[])`]: (values: JArray | null) =>
      new AtomicArray(`${PACKAGE}.${name}`, new JArray(componentType(), [...itemsOf(values)])),
    'int length()': ({ value: cells }: Atomic) => cells.items.length,
    ...membersFor(operations, ([result, method, parameters, body]) => ({
      [`${result} ${method}(${['int', ...parameters].join(', ')})`]: (
        { value: cells }: Atomic,
        index: number,
        ...args: never[]
      ) => body(cellAt(cells, index), ...args),
    })),
  });
}

defineAtomic('AtomicBoolean', '', 'boolean', basicOperations('boolean'));
defineAtomic('AtomicInteger', ' extends Number', 'int', numericOperations(INTS));
defineAtomic('AtomicLong', ' extends Number', 'long', numericOperations(LONGS));
defineAtomic('AtomicReference', '<T>', 'T', functionalOperations(REFERENCES));
defineAtomic('LongAdder', ' extends Number', 'long', [
  ['void', 'add', ['long'], (cell, delta: bigint) => (cell.value = added(cell.value, delta))],
  ['void', 'increment', [], (cell) => (cell.value = added(cell.value, 1))],
  ['void', 'decrement', [], (cell) => (cell.value = added(cell.value, -1))],
  ['void', 'reset', [], (cell) => (cell.value = 0n)],
  ['long', 'sum', [], (cell) => cell.value],
]);
defineAtomicArray('AtomicIntegerArray', '', 'int', numericOperations(INTS));
defineAtomicArray('AtomicLongArray', '', 'long', numericOperations(LONGS));
defineAtomicArray('AtomicReferenceArray', '<T>', 'T', functionalOperations(REFERENCES));
