export const HTTP_METHODS = ['GET', 'POST', 'PUT', 'PATCH', 'DELETE', 'HEAD', 'OPTIONS', 'HTTP'];
export const HTTP_ANNOTATION = new RegExp(`@(retrofit2?\\.http\\.)?(${HTTP_METHODS.join('|')})\\b`);

const inPackages = (packages: string, names: string): string[] =>
  packages.split(' ').flatMap((home) => names.split(' ').map((name) => `${home}.${name}`));

/** What a call adapter wraps a body in. The body's type is the first type argument. */
const WRAPPERS = [
  ...inPackages('retrofit retrofit2', 'Call Response Callback'),
  ...inPackages('retrofit2.adapter.rxjava retrofit2.adapter.rxjava2 retrofit2.adapter.rxjava3', 'Result'),
  ...inPackages('rx io.reactivex io.reactivex.rxjava3.core', 'Observable Single Maybe Flowable'),
  ...inPackages('reactor.core.publisher', 'Mono Flux'),
  'java.util.concurrent.CompletableFuture',
  'com.google.common.util.concurrent.ListenableFuture',
  ...inPackages('androidx.lifecycle android.arch.lifecycle', 'LiveData'),
  'kotlin.Result',
  'kotlinx.coroutines.Deferred',
  'kotlinx.coroutines.flow.Flow',
  'com.skydoves.sandwich.ApiResponse',
  'com.haroldadmin.cnradapter.NetworkResponse',
];

/** A body of one of these types never reaches Gson. */
const NOT_CONVERTED = [
  'void',
  'java.lang.Void',
  'kotlin.Unit',
  ...inPackages('okhttp3', 'ResponseBody RequestBody'),
  ...inPackages('rx io.reactivex io.reactivex.rxjava3.core', 'Completable'),
];

/** A name has no package if its class is absent and no import names it. */
const isAmong = (known: readonly string[], name: string): boolean =>
  known.some((each) => each === name || (!name.includes('.') && each.endsWith(`.${name}`)));

export const isResponseWrapper = (name: string): boolean => isAmong(WRAPPERS, name);
export const isNotConverted = (name: string): boolean => isAmong(NOT_CONVERTED, name);
export const isRetrofitsOwn = (name: string): boolean => isResponseWrapper(name) || isNotConverted(name);
