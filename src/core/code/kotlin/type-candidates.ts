import type { CodeRange } from '../../jvm/refusal.ts';
import type { TypeCandidate } from '../front-end.ts';
import { calleeName, type Expression, nodesIn, type SourceFile, type TypeNode } from './syntax/tree.ts';

const HTTP_METHOD = /^(GET|POST|PUT|PATCH|DELETE|HEAD|OPTIONS|HTTP)$/;
/** What a Retrofit method may wrap its body in. */
const RESPONSE_WRAPPER =
  /^(Call|Response|Result|Deferred|Flow|Observable|Single|Maybe|Flowable|CompletableFuture|LiveData)$/;
const NO_JSON = /\b(Unit|Void|ResponseBody|Completable)\??$/;

/** The types that a file passes to `fromJson`, then the responses of its Retrofit methods. */
export function typeCandidatesIn({ declarations, statements }: SourceFile, text: string): TypeCandidate[] {
  const textOf = ({ from, to }: CodeRange): string => text.slice(from, to);
  const nodes = [...nodesIn([declarations, statements])];
  const functions = nodes.filter((node) => node.kind === 'function' && 'name' in node);
  const adapterMethods = functions.filter(({ name }) => /^(read|deserialize)$/.test(name));
  const variables = new Set(
    nodes.flatMap((node) => ('typeParameters' in node ? node.typeParameters.map(({ name }) => name) : [])),
  );
  const ownClasses = new Set(nodes.flatMap((node) => (node.kind === 'class' ? node.name : [])));

  /** The type that a class literal or a `TypeToken` stands for, following variables to their initialisers. */
  const denotedBy = (node: Expression | undefined, depth = 0): string | undefined => {
    if (!node || depth > 10) return undefined;
    if (node.kind === 'reference')
      return node.receiver && text.slice(node.at.from, node.at.to).replace(/\s*::\s*class$/, '');
    if (node.kind === 'member' && /^(java|javaObjectType|type)$/.test(node.name))
      return denotedBy(node.receiver, depth + 1);
    if (node.kind === 'call' && node.callee.kind === 'member' && node.callee.name === 'getType')
      return denotedBy(node.callee.receiver, depth + 1);
    if (node.kind === 'object') {
      const parent = node.declaration.supertypes[0]?.type;
      return parent?.kind === 'named' && parent.args[0]?.type ? textOf(parent.args[0].type.at) : undefined;
    }
    const named = nodes
      .filter((each) => each.kind === 'property')
      .filter(({ name }) => 'name' in node && name === node.name);
    return denotedBy((named.findLast(({ at }) => at.from < node.at.from) ?? named[0])?.initializer, depth + 1);
  };
  const unwrap = (type: TypeNode): TypeNode => {
    const name = type.kind === 'named' ? type.path[type.path.length - 1] : '';
    const content =
      type.kind === 'named' && RESPONSE_WRAPPER.test(name) && !ownClasses.has(name) ? type.args[0]?.type : undefined;
    return content ? unwrap(content) : type;
  };

  const parsed = nodes
    .filter((node) => node.kind === 'call')
    .filter(
      (call) =>
        calleeName(call) === 'fromJson' &&
        !adapterMethods.some(({ at }) => at.from <= call.at.from && call.at.to <= at.to),
    )
    .flatMap(
      ({ args, typeArguments }) =>
        denotedBy(args[1]?.value) ?? (typeArguments?.[0]?.type ? textOf(typeArguments[0].type.at) : []),
    )
    .filter((type) => !(type.match(/\w+/g) ?? []).some((name) => variables.has(name)));
  const responses = functions
    .filter(({ annotations }) => annotations.some(({ type }) => HTTP_METHOD.test(type.path[type.path.length - 1])))
    .flatMap(({ returnType }) => (returnType ? textOf(unwrap(returnType).at) : []))
    .filter((type) => !NO_JSON.test(type));
  return [
    ...parsed.map((type) => ({ type, reason: 'fromJson' }) as const),
    ...responses.map((type) => ({ type, reason: 'retrofit' }) as const),
  ];
}
