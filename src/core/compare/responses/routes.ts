// The methods of a project's Retrofit interfaces, and the base URLs that they are called at.
import type { CodeNode } from '../../code/code-node.ts';
import type { Routine } from '../../code/front-end.ts';
import { HTTP_ANNOTATION, HTTP_METHODS } from '../../code/retrofit-names.ts';
import { cached } from '../../common/lazy.ts';
import type { CodeRange } from '../../jvm/refusal.ts';
import { wordPattern } from '../../project/file-index.ts';
import type { Read } from '../../project/reads.ts';
import { placeKey } from '../../project/search-memory.ts';
import type { Run } from '../../run/run.ts';
import { argumentsOf, Constants } from './constants.ts';

export interface PathParameter {
  readonly isInteger: boolean;
  /** An encoded value may hold slashes. */
  readonly isEncoded: boolean;
}

export interface Route {
  /** `Interface.method`. */
  readonly name: string;
  readonly at: CodeRange;
  readonly verb: string;
  /** As the annotation has it. Undefined if a `@Url` parameter gives it. */
  readonly path: string | undefined;
  readonly parameters: ReadonlyMap<string, PathParameter>;
  readonly queryNames: readonly string[];
  /** Undefined stands for one that the code does not spell out. */
  readonly baseUrls: readonly (string | undefined)[];
  /** Undefined if its body never reaches Gson. */
  readonly read: Read | undefined;
}

export interface Routes {
  readonly routes: readonly Route[];
  /** The methods whose verb or path is not a constant that the code has. */
  readonly unknown: readonly Pick<Route, 'name' | 'at'>[];
}

interface BaseUrl {
  readonly url: string | undefined;
  /** The declaration that sets it. */
  readonly holder: CodeNode;
}

const SETS_BASE_URL = ['baseUrl', 'setEndpoint'];
const INTEGER = /^(?:int|long|short|Int|Integer|Long|Short)$/;

/** Call it inside the run. @param givenBaseUrls They stand in for the code's. */
export function routesOf({ project, program }: Run, givenBaseUrls: readonly string[] = []): Routes {
  if (!project.reads.hasRoutes()) return { routes: [], unknown: [] };
  const constants = new Constants(program);
  const bases = program
    .unitsMatching(wordPattern(...SETS_BASE_URL))
    .filter(({ name }) => project.bodies.hasFile(name))
    .flatMap((unit) => unit.syntax().descendants())
    .filter((node) => node.is('call', ...SETS_BASE_URL) && node.parts('argument').length === 1)
    .map((call): BaseUrl => ({
      url: constants.valueOf(call.parts('argument')[0]),
      holder: call.ancestors().find(({ role, parent }) => role === 'member' || parent?.kind === 'file') ?? call,
    }));
  const basesByService = new Map<string, Route['baseUrls']>();
  const reads = new Map(project.reads.all().flatMap((read) => (read.route ? [[placeKey(read.route.at), read]] : [])));

  const unknown: Pick<Route, 'name' | 'at'>[] = [];
  const routeOf = ({ owner, name: method, method: declared, at: whole }: Routine): Route[] => {
    const at = declared?.at ?? whole;
    const node = project.bodies.declarationAt(at, 'method');
    const annotation = node?.parts('annotation').find(({ simpleName }) => HTTP_METHODS.includes(simpleName));
    if (!node || !annotation || !owner.isInterface) return [];
    const name = `${owner.simpleName}.${method}`;
    const request = requestOf(annotation, node, constants);
    if (!request) return (unknown.push({ name, at }), []);
    const baseUrls = cached(basesByService, owner.name, () =>
      givenBaseUrls.length > 0 ? givenBaseUrls : baseUrlsOf(owner.simpleName, bases),
    );
    return [{ name, at, ...request, baseUrls, read: reads.get(placeKey(whole)) }];
  };
  return { routes: project.bodies.routinesMatching(HTTP_ANNOTATION).flatMap(routeOf), unknown };
}

/** Those that are set where the service is named; else any. */
function baseUrlsOf(service: string, bases: readonly BaseUrl[]): Route['baseUrls'] {
  const tied = bases.filter(({ holder }) => wordPattern(service).test(holder.text));
  const urls = (tied.length > 0 ? tied : bases).map(({ url }) => url);
  return urls.length > 0 ? [...new Set(urls)] : [undefined];
}

function requestOf(
  annotation: CodeNode,
  method: CodeNode,
  constants: Constants,
): Pick<Route, 'verb' | 'path' | 'parameters' | 'queryNames'> | undefined {
  const valueIn = (node: CodeNode, ...names: string[]): string | undefined => {
    const given = argumentsOf(node);
    const argument = names.map((name) => given.get(name)).find(Boolean);
    return argument ? constants.valueOf(argument) : '';
  };
  const marked = (name: string): [parameter: CodeNode, mark: CodeNode][] =>
    method.parts('parameter').flatMap((parameter) => {
      const mark = parameter.parts('annotation').find(({ simpleName }) => simpleName === name);
      return mark ? [[parameter, mark]] : [];
    });
  const isCustom = annotation.simpleName === 'HTTP';
  const verb = isCustom ? valueIn(annotation, 'method', 'value') : annotation.simpleName;
  const path = isCustom ? valueIn(annotation, 'path', '1') : valueIn(annotation, 'value');
  if (verb === undefined || path === undefined) return undefined;
  const parameters = marked('Path').map(([parameter, mark]): [string, PathParameter] => [
    valueIn(mark, 'value') ?? '',
    {
      isInteger: INTEGER.test(parameter.part('type')?.simpleName ?? ''),
      isEncoded: argumentsOf(mark).get('encoded')?.text === 'true',
    },
  ]);
  // Retrofit 1 appends every path to its endpoint.
  const isAppended = /\bretrofit\.http\./.test(method.source.text);
  return {
    verb,
    path: marked('Url').length > 0 ? undefined : isAppended ? path.replace(/^\//, '') : path,
    parameters: new Map(parameters),
    queryNames: marked('Query').flatMap(([, mark]) => valueIn(mark, 'value') ?? []),
  };
}
