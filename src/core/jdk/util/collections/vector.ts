import { arrayIndexOutOfBounds } from '../../../jvm/array.ts';
import { ArrayList } from './array-list.ts';
import { JIterator } from './iterator.ts';
import { Declarations } from '../../../jvm/define.ts';
import { arrayIndex, JavaException, noSuchElement } from '../../../jvm/exception.ts';
import type { JRef } from '../../../jvm/object.ts';
import { doNothing, overloads } from '../../member-tables.ts';
import { checkCapacity, cloneMember, elementsIn } from './construction.ts';

export const classes = new Declarations();

class Vector extends ArrayList {
  static override javaName = 'java.util.Vector';

  override insert(index: number, element: JRef): void {
    if (index > this.items.length) throw arrayIndex(`${index} > ${this.items.length}`);
    super.insert(index, element);
  }

  protected override checked(index: number): number {
    if (index < 0) throw arrayIndexOutOfBounds(index, this.items.length);
    if (index >= this.items.length) throw arrayIndex(`Array index out of range: ${index}`);
    return index;
  }
}

class Stack extends Vector {
  static override javaName = 'java.util.Stack';
}

/** The methods with `Element` in their names have a wording of their own. */
function elementIndex({ items }: Vector, index: number): number {
  if (index >= items.length) throw arrayIndex(`${index} >= ${items.length}`);
  return index;
}

/** Unlike its iterator, a vector's enumeration goes on when the vector changes. */
class VectorEnumeration extends JIterator {
  private index = 0;

  constructor(private readonly vector: Vector) {
    super();
  }

  override hasNext(): boolean {
    return this.index < this.vector.items.length;
  }

  override next(): JRef {
    if (!this.hasNext()) throw noSuchElement('Vector Enumeration');
    return this.vector.items[this.index++];
  }
}

function lastIndexIn(vector: Vector, failure: () => JavaException): number {
  if (vector.items.length === 0) throw failure();
  return vector.items.length - 1;
}

const emptyStack = (): JavaException => new JavaException('java.util.EmptyStackException');

classes.define(
  'class java.util.Vector<E> extends AbstractList<E> implements List<E>, RandomAccess, Cloneable, Serializable',
  {
    ...overloads(['new()', 'new(int)', 'new(int, int)'], (capacity = 0) => {
      checkCapacity(capacity, 'Illegal Capacity');
      return new Vector();
    }),
    'new(Collection<? extends E>)': (source: JRef) => new Vector(elementsIn(source)),
    'void addElement(E)': (vector: Vector, element: JRef) => vector.add(element),
    'void insertElementAt(E, int)': (vector: Vector, element: JRef, index: number) => vector.insert(index, element),
    'E elementAt(int)': (vector: Vector, index: number) => vector.get(elementIndex(vector, index)),
    'void setElementAt(E, int)': (vector: Vector, element: JRef, index: number) =>
      vector.set(elementIndex(vector, index), element),
    'E firstElement()': (vector: Vector) => vector.items[Math.min(0, lastIndexIn(vector, noSuchElement))],
    'E lastElement()': (vector: Vector) => vector.items[lastIndexIn(vector, noSuchElement)],
    'boolean removeElement(Object)': (vector: Vector, element: JRef) => vector.remove(element),
    'void removeElementAt(int)': (vector: Vector, index: number) => vector.removeAt(elementIndex(vector, index)),
    'void removeAllElements()': (vector: Vector) => vector.clear(),
    'Enumeration<E> elements()': (vector: Vector) => new VectorEnumeration(vector),
    'void ensureCapacity(int)': doNothing,
    'void trimToSize()': doNothing,
    ...cloneMember((vector: Vector) =>
      vector instanceof Stack ? new Stack(vector.toArray()) : new Vector(vector.toArray()),
    ),
  },
);

classes.define('class java.util.Stack<E> extends Vector<E>', {
  'new()': () => new Stack(),
  'E push(E)': (stack: Stack, element: JRef) => {
    stack.add(element);
    return element;
  },
  'E pop()': (stack: Stack) => stack.removeAt(lastIndexIn(stack, emptyStack)),
  'E peek()': (stack: Stack) => stack.items[lastIndexIn(stack, emptyStack)],
  'boolean empty()': (stack: Stack) => stack.isEmpty(),
  'int search(Object)': (stack: Stack, element: JRef) => {
    const index = stack.lastIndexOf(element);
    return index < 0 ? -1 : stack.size() - index;
  },
});
