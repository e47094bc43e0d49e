import type { TypeCandidate } from '../front-end.ts';
import type { Syntax } from './syntax.ts';

const HTTP_METHOD = /\b(GET|POST|PUT|PATCH|DELETE|HEAD|OPTIONS|HTTP)$/;
/** What a Retrofit method may wrap its body in. */
const RESPONSE_WRAPPER =
  /\b(Call|Response|Result|Observable|Single|Maybe|Flowable|CompletableFuture|ListenableFuture|LiveData)$/;
const NO_JSON = /\b(void|Void|RequestBody|ResponseBody|Completable)$/;

/** The types that a file passes to `fromJson`, then the responses of its Retrofit methods. */
export function typeCandidatesIn(root: Syntax): TypeCandidate[] {
  const isAdapterMethod = (node: Syntax): boolean =>
    node.type === 'method_declaration' && /^(read|deserialize)$/.test(node.field('name').text);
  const nodes = root.descendants((node) => !isAdapterMethod(node));
  const variables = new Set(
    nodes.filter(({ type }) => type === 'type_parameter').map((each) => each.child('type_identifier')?.text),
  );
  const isConcrete = (type: string): boolean => !(type.match(/\w+/g) ?? []).some((name) => variables.has(name));
  const calls = nodes.filter((node) => node.type === 'method_invocation' && node.field('name').text === 'fromJson');
  const parsed = calls.flatMap((call) => typeDenotedBy(call.field('arguments').children[1], nodes) ?? []);
  const responses = nodes.filter(isRetrofitMethod).map((method) => unwrap(method.field('type')).text);
  return [
    ...parsed.filter(isConcrete).map((type) => ({ type, reason: 'fromJson' }) as const),
    ...responses.filter((type) => !NO_JSON.test(type)).map((type) => ({ type, reason: 'retrofit' }) as const),
  ];
}

function isRetrofitMethod(node: Syntax): boolean {
  return (
    node.type === 'method_declaration' && node.annotations.some((each) => HTTP_METHOD.test(each.field('name').text))
  );
}

/** The names of Retrofit's own types in its interfaces. Nobody needs to paste these, imported or not. */
export function retrofitTypesIn(root: Syntax): Syntax[] {
  return root
    .descendants()
    .filter(isRetrofitMethod)
    .flatMap((method) => method.descendants())
    .filter(({ type, text }) => type === 'type_identifier' && (RESPONSE_WRAPPER.test(text) || NO_JSON.test(text)));
}

function unwrap(type: Syntax): Syntax {
  const [name, typeArguments] = type.children;
  return type.type === 'generic_type' && RESPONSE_WRAPPER.test(name.text) && typeArguments.children[0]
    ? unwrap(typeArguments.children[0])
    : type;
}

/** The type that a class literal or a `TypeToken` stands for, following variables to their initialisers. */
function typeDenotedBy(
  node: Syntax | undefined,
  all: readonly Syntax[],
  seen: readonly Syntax[] = [],
): string | undefined {
  if (!node || seen.includes(node)) return undefined;
  const follow = (next: Syntax | undefined): string | undefined => typeDenotedBy(next, all, [...seen, node]);
  switch (node.type) {
    case 'class_literal':
      return node.children[0].text;
    case 'object_creation_expression':
      return node.field('type').child('type_arguments')?.children[0]?.text;
    case 'identifier':
    case 'field_access': {
      const name = (node.optional('field') ?? node).text;
      const declarators = all.filter((each) => each.type === 'variable_declarator' && each.field('name').text === name);
      return follow((declarators.findLast(({ at }) => at.from < node.at.from) ?? declarators[0])?.optional('value'));
    }
    case 'method_invocation': {
      const name = node.field('name').text;
      if (name === 'getType') return follow(node.optional('object'));
      const [first, ...rest] = node.field('arguments').children.map(follow);
      if (!first || rest.includes(undefined) || !node.optional('object')?.text.endsWith('TypeToken')) return undefined;
      return name === 'getParameterized' ? `${first}<${rest.join(', ')}>` : name === 'getArray' ? `${first}[]` : first;
    }
    default:
      return undefined;
  }
}
