import type { JClass } from '../../../jvm/class.ts';
import { compareDoubles } from '../../../jdk/util/compare.ts';
import { BOOLEAN, CHAR, DOUBLE, FLOAT, INT, LONG, VOID } from '../../../jvm/primitives.ts';
import { objectClass, stringClass } from '../../../jvm/types.ts';
import { constant, native, not, operation } from '../../ir/build.ts';
import type { ArithmeticOperator, Ir } from '../../ir/nodes.ts';
import { promoted } from '../../types/relations.ts';
import { convert, type Emitted } from '../lower/typed.ts';
import { anyOrNull, builtIn, PRIMITIVE_NAMES } from '../types/built-in.ts';
import { erasureOf } from '../types/jvm-types.ts';
import type { KType } from '../types/types.ts';
import { type Callable, type CallableKind, type ClassSymbol, intrinsic } from './symbols.ts';

const NUMBERS = ['Byte', 'Short', 'Int', 'Long', 'Float', 'Double'];
const ARITHMETIC = new Map<string, ArithmeticOperator>(
  Object.entries({ plus: '+', minus: '-', times: '*', div: '/', rem: '%' } as const),
);
const BITWISE = new Map<string, ArithmeticOperator>(
  Object.entries({ and: '&', or: '|', xor: '^', shl: '<<', shr: '>>', ushr: '>>>' } as const),
);

const classOf = (name: string): JClass => erasureOf(builtIn(name));
const cast = (ir: Ir, from: JClass, to: JClass): Ir => convert({ ir, jvm: from }, to);

/** The members of numbers, characters, strings and arrays that are single instructions rather than methods. */
export function intrinsicMembers(symbol: ClassSymbol, name: string, kind: CallableKind): Callable[] {
  const owner = symbol.simpleName;
  if (symbol.jvm.component) return arrayMembers(symbol, name, kind);
  if (kind === 'property') return [];
  if (PRIMITIVE_NAMES.includes(owner)) return primitiveMembers(owner, name);
  if (owner !== 'String' || name !== 'plus') return [];
  return [
    intrinsic(name, [anyOrNull()], builtIn('String'), (call) =>
      concatenate([call.dispatch, ...call.operands] as Emitted[]),
    ),
  ];
}

export function concatenate(operands: readonly Emitted[]): Emitted {
  const parts = operands.map((operand) => {
    const type = operand.jvm?.isPrimitive && operand.jvm !== VOID ? operand.jvm : objectClass();
    return { value: convert(operand, type), type };
  });
  return { ir: { kind: 'concat', parts }, jvm: stringClass() };
}

function primitiveMembers(owner: string, name: string): Callable[] {
  const own = classOf(owner);
  const member = (parameter: string | undefined, result: string, build: (self: Ir, other: Ir) => Ir): Callable =>
    intrinsic(name, parameter ? [builtIn(parameter)] : [], builtIn(result), ({ dispatch, operands }) => {
      const self = convert(dispatch as Emitted, own);
      return {
        ir: build(self, parameter ? convert(operands[0] as Emitted, classOf(parameter)) : self),
        jvm: classOf(result),
      };
    });
  const binary = (operator: ArithmeticOperator, other: string, result: string): Callable =>
    member(other, result, (left, right) => {
      const type = promoted(own, classOf(other));
      return cast(
        operation(operator, type, cast(left, own, type), cast(right, classOf(other), type)),
        type,
        classOf(result),
      );
    });
  const widerName = (other: string): string =>
    NUMBERS.find((each) => classOf(each) === promoted(own, classOf(other))) as string;
  const [operator, bitwise] = [ARITHMETIC.get(name), BITWISE.get(name)];

  if (name === 'compareTo') {
    return (NUMBERS.includes(owner) ? NUMBERS : [owner]).map((other) =>
      member(other, 'Int', (left, right) => {
        const type = own === BOOLEAN ? own : promoted(own, classOf(other));
        const compare =
          type === DOUBLE || type === FLOAT ? compareDoubles : (a: number, b: number) => Number(a > b) - Number(a < b);
        return native(compare, cast(left, own, type), cast(right, classOf(other), type));
      }),
    );
  }
  if (bitwise && (own === INT || own === LONG || own === BOOLEAN)) {
    return [member(name.includes('sh') ? 'Int' : owner, owner, (left, right) => operation(bitwise, own, left, right))];
  }
  if (own === BOOLEAN) return name === 'not' ? [member(undefined, owner, not)] : [];
  if (name.startsWith('to') && [...NUMBERS, 'Char'].includes(name.slice(2))) {
    return [member(undefined, name.slice(2), (self) => cast(self, own, classOf(name.slice(2))))];
  }
  const wide = promoted(own, INT);
  const one = constant(own === LONG ? 1n : 1);
  if (name === 'inc' || name === 'dec') {
    return [
      member(undefined, owner, (self) =>
        cast(operation(name === 'inc' ? '+' : '-', wide, cast(self, own, wide), one), wide, own),
      ),
    ];
  }
  if (own === CHAR) {
    if (name === 'minus') return [binary('-', 'Int', 'Char'), binary('-', 'Char', 'Int')];
    return name === 'plus' ? [binary('+', 'Int', 'Char')] : [];
  }
  if (operator) return NUMBERS.map((other) => binary(operator, other, widerName(other)));
  if (name === 'unaryPlus') return [member(undefined, widerName('Int'), (self) => self)];
  if (name === 'unaryMinus')
    return [member(undefined, widerName('Int'), (operand) => ({ kind: 'negate', type: wide, operand }))];
  if (name !== 'inv' || (own !== INT && own !== LONG)) return [];
  return [member(undefined, owner, (self) => operation('^', own, self, constant(own === LONG ? -1n : -1)))];
}

function arrayMembers(symbol: ClassSymbol, name: string, kind: CallableKind): Callable[] {
  const component = symbol.jvm.component as JClass;
  const element: KType = symbol.typeParameters[0]?.type ?? builtIn(symbol.simpleName.replace('Array', ''));
  const int = builtIn('Int');
  const member = (
    parameters: KType[],
    result: KType,
    jvm: JClass,
    build: (array: Ir, ...operands: Emitted[]) => Ir,
  ): Callable[] => [
    intrinsic(name, parameters, result, ({ dispatch, operands }) => ({
      ir: build(convert(dispatch as Emitted, symbol.jvm), ...(operands as Emitted[])),
      jvm,
    })),
  ];
  if (kind === 'property') return name === 'size' ? member([], int, INT, (array) => ({ kind: 'length', array })) : [];
  if (name === 'get')
    return member([int], element, component, (array, at) => ({ kind: 'element', array, index: convert(at, INT) }));
  if (name !== 'set') return [];
  return member([int, element], builtIn('Unit'), VOID, (array, at, value) => ({
    kind: 'setElement',
    array,
    index: convert(at, INT),
    value: convert(value, component),
  }));
}
