// What Dagger, Hilt, Guice, Spring, Koin and Kodein would pass. Their classes are absent, so annotations are read from the
// syntax, and calls go by their names.
import type { CodeNode } from '../code/code-node.ts';
import type { Ir, IrOf } from '../code/ir/nodes.ts';
import { JClass } from '../jvm/class.ts';
import type { JField } from '../jvm/member.ts';
import type { CodeRange } from '../jvm/refusal.ts';
import type { JType } from '../jvm/types.ts';
import { type Bodies, type Body, type Site, sitesIn } from './bodies.ts';

const PROVIDES = /@(Provides|Bean|Produces)\b/;
const INJECT = /@(Inject|Autowired)\b/;
const NAMES_A_BEAN = ['Named', 'Qualifier'];
/** Of the annotations that the project does not declare. */
const NOT_A_QUALIFIER =
  /^(Provides|Bean|Produces|Inject|Autowired|Singleton|Reusable|Jvm\w+|Nullable|NonNull|NotNull|Override|Primary|Lazy|Profile|Conditional\w*|Suppress\w*|IntoSet|\w*Scoped?)$/;

const CONTAINER = /\bimport\s+(org\.koin|org\.kodein|com\.google\.inject|toothpick)\./;
const FILLS_CONTAINER = /\b(single|factory|scoped|singleton|provider|bindSingleton|bindProvider|toInstance)\b/;

/** Java's `int a, b;` holds the annotations of its variables. */
const annotated = (declaration: CodeNode | undefined): CodeNode | undefined =>
  declaration?.parent?.is('variables') ? declaration.parent : declaration;

const annotationsOf = (declaration: CodeNode | undefined): CodeNode[] =>
  annotated(declaration)?.parts('annotation') ?? [];

const argumentsOf = (annotation: CodeNode): string =>
  annotation
    .parts('argument')
    .map(({ text }) => text)
    .join();

function qualifiersOf(bodies: Bodies, declaration: CodeNode | undefined): string {
  const isQualifier = ({ simpleName }: CodeNode): boolean => {
    const [own] = bodies.program.classesNamed(simpleName).filter(({ kind }) => kind === 'annotation');
    const declared = own && bodies.declarationAt(own.at, 'class');
    return declared
      ? annotationsOf(declared).some((each) => each.is('annotation', 'Qualifier', 'BindingAnnotation'))
      : !NOT_A_QUALIFIER.test(simpleName);
  };
  return annotationsOf(declaration)
    .filter(isQualifier)
    .map((each) => (NAMES_A_BEAN.includes(each.simpleName) ? '' : each.simpleName) + argumentsOf(each))
    .join();
}

/**
 * The methods that provide a type, for the field at a place or for a parameter of the method there.
 * @param isElement Whether those are wanted that add one to a set.
 */
export function providersOf(
  bodies: Bodies,
  type: JType,
  at: CodeRange | undefined,
  parameterIndex?: number,
  isElement = false,
): Body[] {
  const providers = bodies.routinesMatching(PROVIDES).flatMap(({ kind, method }) => {
    if (kind !== 'method' || method?.returnType.erasure.name !== type.erasure.name) return [];
    const declaration = bodies.declarationAt(method.at, 'method');
    const find = (name: string): CodeNode | undefined =>
      annotationsOf(declaration).find((each) => each.is('annotation', name));
    const bean = find('Bean');
    const beanName = bean && (argumentsOf(bean) || `"${method.name}"`);
    const qualifiers = qualifiersOf(bodies, declaration);
    return isElement === Boolean(find('IntoSet')) ? { method, qualifiers, beanName, isPrimary: find('Primary') } : [];
  });
  const holder = bodies.declarationAt(at, 'method') ?? bodies.declarationAt(at, 'class');
  const variable =
    parameterIndex === undefined ? bodies.declarationAt(at, 'variable') : holder?.parts('parameter')[parameterIndex];
  const wanted = qualifiersOf(bodies, variable);
  const narrowestFirst = [
    providers.filter(({ isPrimary }) => isPrimary && !wanted),
    providers.filter(({ beanName }) => beanName === (wanted || `"${variable?.name}"`)),
    providers.filter(({ qualifiers }) => qualifiers === wanted),
  ];
  return (narrowestFirst.find((found) => found.length > 0) ?? providers).flatMap(
    ({ method }) => bodies.of(method) ?? [],
  );
}

/** A class does if any of its constructors or members does. */
export function asksForInjection(bodies: Bodies, declared: JClass | JField): boolean {
  const declaration = bodies.declarationAt(declared.at, declared instanceof JClass ? 'class' : 'variable');
  return INJECT.test(annotated(declaration)?.text ?? '');
}

/** Such as Koin's `get()`, whose result only its type decides. */
export function asksContainer(node: Ir): boolean {
  if (node.kind !== 'unresolved' || !/^(get|inject|instance)$/.test(node.name)) return false;
  return !node.receiver && node.args.every(({ kind }) => kind === 'unresolved');
}

/** The calls that put a value, or the lambda that makes it, into a container. */
export function containerEntries(bodies: Bodies): Site<IrOf<'unresolved'>>[] {
  return sitesIn(
    bodies.matching(FILLS_CONTAINER, ({ text }) => CONTAINER.test(text)),
    (node): node is IrOf<'unresolved'> => node.kind === 'unresolved' && FILLS_CONTAINER.test(node.name),
  );
}
