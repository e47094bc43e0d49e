import { Declarations, type MemberTable } from '../../jvm/define.ts';
import { lambda } from '../../jvm/lambda.ts';
import type { Invoke } from '../../jvm/member.ts';
import type { JObject, JRef, JValue } from '../../jvm/object.ts';
import { javaEquals } from '../../jvm/values.ts';
import { type Body, itself, membersFor } from '../member-tables.ts';
import { asComparison, type Callback, functional } from '../functions.ts';
import { EXTREMES } from './comparator.ts';

export const classes = new Declarations();

const PACKAGE = 'java.util.function';

function defineFunctional(header: string, method: string, members: MemberTable = {}): void {
  classes.define(`interface ${PACKAGE}.${header}`, { [method]: null, ...members });
}

/** The body of a default method that makes one function of two. */
function combining(name: string, combine: (own: Invoke, other: Invoke) => Invoke, otherName = name): Body {
  return (own: JObject, other: Callback) =>
    lambda(`${PACKAGE}.${name}`, combine(functional(name, own), functional(otherName, other)));
}

const andThen =
  (own: Invoke, other: Invoke): Invoke =>
  (...args) =>
    other(own(...args));
const compose = (own: Invoke, other: Invoke): Invoke => andThen(other, own);
const identity =
  (name: string): Body =>
  () =>
    lambda(`${PACKAGE}.${name}`, itself);

function negation(name: string): (predicate: Callback) => JObject {
  return (predicate) => {
    const test = functional(name, predicate);
    return lambda(`${PACKAGE}.${name}`, (...args: JValue[]) => !test(...args));
  };
}

function predicateMembers(name: string, ownType = name, otherType = name): MemberTable {
  return {
    [`default ${ownType} and(${otherType})`]: combining(
      name,
      (own, other) =>
        (...args) =>
          own(...args) && other(...args),
    ),
    [`default ${ownType} or(${otherType})`]: combining(
      name,
      (own, other) =>
        (...args) =>
          own(...args) || other(...args),
    ),
    [`default ${ownType} negate()`]: negation(name),
  };
}

function consumerMembers(name: string, ownType = name, otherType = name): MemberTable {
  return {
    [`default ${ownType} andThen(${otherType})`]: combining(name, (own, other) => (...args) => {
      own(...args);
      return other(...args);
    }),
  };
}

defineFunctional('Supplier<T>', 'T get()');
defineFunctional('BooleanSupplier', 'boolean getAsBoolean()');
defineFunctional('Consumer<T>', 'void accept(T)', consumerMembers('Consumer', 'Consumer<T>', 'Consumer<? super T>'));
defineFunctional(
  'BiConsumer<T, U>',
  'void accept(T, U)',
  consumerMembers('BiConsumer', 'BiConsumer<T, U>', 'BiConsumer<? super T, ? super U>'),
);
defineFunctional(
  'BiPredicate<T, U>',
  'boolean test(T, U)',
  predicateMembers('BiPredicate', 'BiPredicate<T, U>', 'BiPredicate<? super T, ? super U>'),
);
defineFunctional('Predicate<T>', 'boolean test(T)', {
  ...predicateMembers('Predicate', 'Predicate<T>', 'Predicate<? super T>'),
  'static <T> Predicate<T> not(Predicate<? super T>)': negation('Predicate'),
  'static <T> Predicate<T> isEqual(Object)': (wanted: JRef) =>
    lambda(`${PACKAGE}.Predicate`, (value: JRef) => javaEquals(wanted, value)),
});
defineFunctional('Function<T, R>', 'R apply(T)', {
  'default <V> Function<T, V> andThen(Function<? super R, ? extends V>)': combining('Function', andThen),
  'default <V> Function<V, R> compose(Function<? super V, ? extends T>)': combining('Function', compose),
  'static <T> Function<T, T> identity()': identity('Function'),
});
defineFunctional('BiFunction<T, U, R>', 'R apply(T, U)', {
  'default <V> BiFunction<T, U, V> andThen(Function<? super R, ? extends V>)': combining(
    'BiFunction',
    andThen,
    'Function',
  ),
});

classes.define(`interface ${PACKAGE}.UnaryOperator<T> extends java.util.function.Function<T, T>`, {
  'static <T> UnaryOperator<T> identity()': identity('UnaryOperator'),
});
classes.define(
  `interface ${PACKAGE}.BinaryOperator<T> extends BiFunction<T, T, T>`,
  membersFor(EXTREMES, ([name, choose]) => ({
    [`static <T> BinaryOperator<T> ${name}By(Comparator<? super T>)`]: (comparator: Callback) =>
      lambda(`${PACKAGE}.BinaryOperator`, choose(asComparison(comparator))),
  })),
);

const PRIMITIVES = ['Int', 'Long', 'Double'];

for (const name of PRIMITIVES) {
  const type = name.toLowerCase();
  const unary = `${name}UnaryOperator`;
  defineFunctional(`${name}Supplier`, `${type} getAs${name}()`);
  defineFunctional(`${name}Consumer`, `void accept(${type})`, consumerMembers(`${name}Consumer`));
  defineFunctional(`Obj${name}Consumer<T>`, `void accept(T, ${type})`);
  defineFunctional(`${name}Predicate`, `boolean test(${type})`, predicateMembers(`${name}Predicate`));
  defineFunctional(`${name}Function<R>`, `R apply(${type})`);
  defineFunctional(`To${name}Function<T>`, `${type} applyAs${name}(T)`);
  defineFunctional(`To${name}BiFunction<T, U>`, `${type} applyAs${name}(T, U)`);
  defineFunctional(`${name}BinaryOperator`, `${type} applyAs${name}(${type}, ${type})`);
  defineFunctional(unary, `${type} applyAs${name}(${type})`, {
    [`default ${unary} andThen(${unary})`]: combining(unary, andThen),
    [`default ${unary} compose(${unary})`]: combining(unary, compose),
    [`static ${unary} identity()`]: identity(unary),
  });
  for (const target of PRIMITIVES.filter((other) => other !== name)) {
    defineFunctional(`${name}To${target}Function`, `${target.toLowerCase()} applyAs${target}(${type})`);
  }
}

classes.define('interface java.util.concurrent.Callable<V>', { 'V call()': null });
classes.define('interface java.util.concurrent.Executor', { 'void execute(Runnable)': null });
