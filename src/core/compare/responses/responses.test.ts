import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { pipeOf } from '../../../../test/pipe.ts';
import { harEntry, harOf, logcatExportOf, okHttpLogOf, SECRET, SHOP_CODE, SHOP_HAR } from '../../../../test/traffic.ts';
import { startRun } from '../../run/run.ts';
import { readRange } from '../../stream/byte-source.ts';
import { withoutSecrets } from '../../stream/input/traffic.ts';
import { textSource } from '../../stream/memory-source.ts';
import { coverage } from './api.ts';
import { Reporter } from './report.ts';
import { RouteMatcher } from './route-match.ts';
import { routesOf } from './routes.ts';
import { responsesIn } from './sources.ts';

const listed = (source, more = {}) =>
  Array.from(
    responsesIn({ name: 'f', source: typeof source === 'string' ? textSource(source) : source, ...more }),
    ({ leftOut, body }) =>
      leftOut ? leftOut.reason : new TextDecoder().decode(readRange(body, { from: 0, to: 1000 })),
  );

describe('a HAR file', () => {
  const json = '{"é":1}';
  const base64 = (bytes) => Buffer.from(bytes).toString('base64');
  const packed = (text, mimeType = 'application/json') => ({ text, encoding: 'base64', mimeType });

  test.each([
    ['Base64 in lines', packed(base64(json).replace(/.{4}/g, '$&\r\n')), json],
    ['Base64 of gzip', packed(base64(gzipSync(json))), json],
    [
      'Base64 in another charset',
      packed(base64(Buffer.from(json, 'latin1')), 'application/json;charset=ISO-8859-1'),
      json,
    ],
    ['Base64 in a charset that nobody knows', packed(base64(json), 'application/json;charset=binary'), json],
    ['Base64 without its mark', { mimeType: 'application/json', text: base64(json) }, json],
    ['plain text that is marked as Base64', packed(json), json],
    ['JSON of another stated type', { mimeType: 'text/html', text: json }, json],
    ['a scalar', '42', '42'],
    ['broken JSON that was sent so', '{"a":', '{"a":'],
    ['a body that was cut', { size: 900, mimeType: 'application/json', text: '{"a":' }, 'incomplete'],
    ['a body that was not saved', { size: 900, mimeType: 'application/json' }, 'incomplete'],
    ['an empty body', { size: 0, mimeType: 'x-unknown' }, 'no-body'],
    ['no content', null, 'no-body'],
    ['a picture', { size: 8, mimeType: 'image/png', text: 'iVBORw0KGgo=', encoding: 'base64' }, 'not-json'],
    ['a picture whose type comes last', packed('iVBORw0KGgo=', 'image/png'), 'not-json'],
    ['a page in the place of JSON', '<html>', 'not-json'],
  ])('with %s', (_name, content, expected) => {
    const har = harOf([harEntry('GET', 'https://a.example/x', content)]);
    expect(listed(har)).toEqual([expected]);
    expect(listed(withoutSecrets(har))).toEqual([expected]);
  });

  test('is judged by status, from a pipe too', () => {
    const har = harOf([0, 201, 302, 304, 500].map((status) => harEntry('GET', 'https://a.example/x', '[]', status)));
    expect(listed(pipeOf(har, 7))).toEqual(['no-body', '[]', 'no-body', '[]', 'http-error']);
  });

  test('that is cut off gives the entries before the cut, and says so', () => {
    const cut = SHOP_HAR.slice(0, SHOP_HAR.indexOf('kites/1/maker'));
    expect(listed(cut)).toEqual([expect.stringContaining('Delta'), 'unreadable']);
    expect(withoutSecrets(cut)).toBeUndefined();
  });
});

test('a log, JSON Lines and other text', () => {
  const url = 'https://a.example/x';
  const log = okHttpLogOf([
    ['GET', url, '{"a":1}'],
    ['PUT', url, '{}', 409],
    ['GET', url, `<p>${SECRET}</p>`],
  ]);
  for (const text of [log, withoutSecrets(log), logcatExportOf(log)])
    expect(listed(text)).toEqual(['{"a":1}', 'http-error', 'not-json']);
  expect(listed('{"a":1}\r\n\r\noops\n[2]', { lines: true })).toEqual(['{"a":1}\r', 'not-json', '[2]']);
  expect(['[]', 'null', 'Read me'].flatMap((text) => listed(text))).toEqual(['[]', 'null', 'not-json']);
});

test('traffic loses its secrets, and other text nothing', () => {
  const entry = harEntry('GET', `https://ann:${SECRET}@a.example/x;jsessionid=${SECRET}`, '{"kept":1}');
  const log = okHttpLogOf([['GET', 'https://a.example/x', '{"kept":1}']]);
  for (const text of [
    harOf([entry]),
    `\ufeff${harOf([entry])}`,
    JSON.stringify(entry),
    JSON.stringify({ har: [entry] }),
    harOf([entry, { ...entry, request: undefined }]),
    log,
    logcatExportOf(log),
  ]) {
    expect(withoutSecrets(text)).toMatch(/a\.example\/x[^]*kept/);
    expect(withoutSecrets(text)).not.toContain(SECRET);
  }
  for (const text of [
    '{"log":{"version":1,"entries":[]}}',
    '{"request":{"url":"/?q"},"headers":[]}',
    JSON.stringify([log]),
  ])
    expect(withoutSecrets(text)).toBe(text);
});

describe('a URL', () => {
  async function matcherOf(text, name, baseUrls?) {
    const run = await startRun({ files: [{ name, text }] });
    const { routes, unknown } = run.inside(() => routesOf(run, baseUrls));
    const matcher = new RouteMatcher(routes);
    const match = (request) => {
      const found = matcher.match(...request.split(' '));
      return typeof found === 'string'
        ? found
        : [found.route, ...found.rivals].map((route) => route.name.split('.')[1]).join(' or ');
    };
    return { match, unknown };
  }

  test('finds the most specific Java method', async () => {
    const { match, unknown } = await matcherOf(
      `import retrofit2.*; import retrofit2.http.*;
      class Urls { static final String HOST = "https://api.zoo.example"; static final String BASE = HOST + "/v" + 2 + "/"; static final String PENS = "pens"; }
      class Client { Api api() { return new Retrofit.Builder().baseUrl(Urls.BASE).build().create(Api.class); }
        Maps maps() { return new Retrofit.Builder().baseUrl("https://maps.example/").build().create(Maps.class); } }
      interface Maps { @GET("pens/{name}") Call<String> place(@Path("name") String name); }
      interface Api {
        @GET(Urls.PENS + "/{name}") Call<String> byName(@Path("name") String name);
        @GET("pens/{id}") Call<String> byId(@Path("id") long id);
        @GET(value = "pens/all") Call<String> all();
        @GET("pens/{name}.csv") Call<okhttp3.ResponseBody> sheet(@Path("name") String name);
        @POST("pens/all") Call<String> replace();
        @HTTP(method = "DELETE", path = "pens/{id}", hasBody = true) Call<String> remove(@Path("id") long id);
        @GET("/health") Call<String> health();
        @GET("../v1/old") Call<String> old();
        @GET(".") Call<String> index();
        @GET("https://feed.example/news") Call<String> news();
        @GET("rpc?do=list") Call<String> list();
        @GET("rpc?do=count") Call<String> count();
        @GET("files/{path}") Call<String> file(@Path(value = "path", encoded = true) String path);
        @GET("find") Call<String> byAge(@Query("age") int age);
        @GET("find") Call<String> byKind(@Query("kind") String kind);
        @PUT Call<String> upload(@Url String url);
        @GET(Absent.PATH) Call<String> lost();
      }`,
      'Api.java',
    );
    const base = 'https://api.zoo.example/v2/';
    const expected = {
      [`GET ${base}pens/n%C3%B8rth`]: 'byName',
      [`GET ${base}pens/12?x=1`]: 'byId',
      [`GET ${base}pens/all`]: 'all',
      [`GET ${base}pens/a.csv`]: 'sheet',
      [`POST ${base}pens/all`]: 'replace',
      [`DELETE ${base}pens/3`]: 'remove',
      [`GET ${base}`]: 'index',
      [`GET ${base}rpc?do=count&key=1`]: 'count',
      [`GET ${base}rpc`]: 'list or count',
      [`GET ${base}files/a/b`]: 'file',
      [`GET ${base}find?kind=owl`]: 'byKind',
      [`PUT ${base}anything`]: 'upload',
      'GET https://api.zoo.example/health': 'health',
      'GET https://api.zoo.example:8443/v1/old': 'old',
      'GET https://feed.example/news': 'news',
      'GET https://maps.example/pens/all': 'place',
      'GET https://staging.zoo.example/v2/pens/all': 'all',
      'GET http://10.0.2.2:8080/v2/pens/all': 'all',
      'GET https://ads.example/v2/pens/all': '`Api.byName` has its path, but is called at `api.zoo.example`',
      [`PATCH ${base}find`]: '`Api.byAge` has its path, but is a GET',
      [`GET ${base}health`]: 'no Retrofit method has its path',
      [`GET ${base}pens/1/x`]: 'no Retrofit method has its path',
    };
    expect(Object.fromEntries(Object.keys(expected).map((request) => [request, match(request)]))).toEqual(expected);
    expect(unknown.map(({ name }) => name)).toEqual(['Api.lost']);
  });

  test('is matched by Kotlin arguments with names, past comments and parameters of the same name', async () => {
    const code = `import retrofit2.http.*
      const val owls = "owls"
      interface Api {
        @HTTP(path = owls + /* , */ "/{id}", method = "PURGE") suspend fun purge(@Path("id") id: Int, owls: Int): String
        @HTTP("BAN", "files/{rest}") suspend fun ban(@Path("rest", encoded = true) rest: String): String
      }`;
    const { match } = await matcherOf(code, 'Api.kt');
    expect(['PURGE https://x.example/owls/7', 'BAN https://x.example/files/a/b'].map(match)).toEqual(['purge', 'ban']);
  });

  test('is matched by its end if the base is not known, and by a Kotlin template', async () => {
    const code = `import retrofit2.http.*
      const val V = "v3"
      fun client(url: String) = retrofit2.Retrofit.Builder().baseUrl(url).build()
      interface Api {
        @GET("$V/\${Api.OWLS}/{id}") suspend fun owl(@Path("id") id: Int): String
        @GET("{a}/{b}") suspend fun any(@Path("a") a: String, @Path("b") b: String): String
        companion object { const val OWLS = "owls" }
      }`;
    const { match } = await matcherOf(code, 'Api.kt');
    expect(['GET https://x.example/any/v3/owls/7', 'GET https://x.example/v3/owls/tawny'].map(match)).toEqual([
      'owl',
      'any',
    ]);
    const based = await matcherOf(code, 'Api.kt', ['https://x.example/b']);
    expect(['GET https://x.example/b/v3/owls/7', 'GET https://x.example/c/v3/owls/7'].map(based.match)).toEqual([
      'owl',
      'no Retrofit method has its path',
    ]);
  });
});

describe('coverage', () => {
  test('of a HAR file counts, groups, and says what it left out and assumed', async () => {
    const report = await coverage(SHOP_CODE, [SHOP_HAR], { problems: true });
    expect(report).toMatchObject({
      documents: 4,
      unread: [{ path: '$.colour', count: 2, type: 'Kite' }],
      leftOut: [
        { reason: 'not-json', count: 1 },
        { reason: 'http-error', count: 1 },
      ],
      failures: [{ path: '$.spanCm', count: 1, examples: ['GET shop.example/api/kites/3'] }],
      types: [
        { type: 'Kite', route: 'ShopApi.kite', count: 3 },
        { type: 'Maker', count: 1 },
      ],
      problems: [
        { effect: 'throws', pathPattern: '$.spanCm', responses: 1 },
        { effect: 'silent', example: { response: 'GET shop.example/api/kites/2' } },
      ],
      assumptions: [{ message: expect.stringContaining('base URL') }],
    });
    expect(report.fields[2]).toMatchObject({ field: 'Kite.spanCm', set: 1, absent: 1, failed: 1, blank: 1 });
    expect(JSON.stringify(report)).not.toContain(SECRET);
  });

  test('names the method that gets a page or nothing in place of JSON, also in a file that is gzipped', async () => {
    const har = harOf([
      harEntry('GET', 'https://shop.example/about', { mimeType: 'text/html', text: '<p>' }),
      harEntry('GET', 'https://shop.example/kites/1', { mimeType: 'text/html', text: '<p>Sign in' }),
      harEntry('GET', 'https://shop.example/kites/2', ''),
      harEntry('HEAD', 'https://shop.example/kites/3', ''),
      harEntry('GET', 'https://shop.example/kites/4', { size: 9 }, 304),
    ]);
    const { leftOut } = await coverage(SHOP_CODE, [gzipSync(har)]);
    expect(leftOut.map(({ reason, route }) => [reason, route])).toEqual([
      ['not-json', undefined],
      ['not-json', 'ShopApi.kite'],
      ['no-body', 'ShopApi.kite'],
      ['no-body', undefined],
      ['no-body', undefined],
    ]);
  });

  test('leaves out a response in which the path matches nothing', async () => {
    const files = [{ name: 'Owl.java', text: 'class Owl { int age; }' }];
    const reporter = new Reporter(await startRun({ files, type: 'Owl', path: '$.owls[*]' }), {});
    await reporter.addAll(responsesIn({ name: 'f', source: textSource('{"owls":[{},{}]}\n{}'), lines: true }));
    expect(reporter.report()).toMatchObject({ documents: 1, leftOut: [{ reason: 'no-match', examples: ['f:2'] }] });
  });

  test('with a type takes the responses of its methods', async () => {
    const { documents, leftOut } = await coverage(SHOP_CODE, [SHOP_HAR], { type: 'Maker' });
    expect([documents, leftOut.find(({ reason }) => reason === 'other-type').count]).toEqual([1, 3]);
  });

  test("takes each service's own Gson, and says when two methods fit", async () => {
    const service = (
      name,
      gson,
    ) => `${name} ${name.toLowerCase()}() { return new Retrofit.Builder().baseUrl("https://${name}.example/")
      .addConverterFactory(GsonConverterFactory.create(${gson})).build().create(${name}.class); }`;
    const code = `import com.google.gson.*; import retrofit2.*; import retrofit2.http.*; import retrofit2.converter.gson.*;
      class Owl { int wingSpan; }
      interface Old { @GET("owl") Call<Owl> owl(); @GET("owl") Call<String> text(); } interface New { @GET("owl") Call<Owl> owl(); }
      class Net { static final Gson PLAIN = new GsonBuilder().create();
        static final Gson SNAKE = new GsonBuilder().setFieldNamingPolicy(FieldNamingPolicy.LOWER_CASE_WITH_UNDERSCORES).create();
        ${service('Old', 'SNAKE')} ${service('New', 'PLAIN')} }`;
    const har = harOf([
      harEntry('GET', 'https://old.example/owl', '{"wing_span":1}'),
      harEntry('GET', 'https://new.example/owl', '{"wingSpan":1}'),
    ]);
    const { fields, assumptions, problems } = await coverage(code, [har], { problems: true });
    expect([fields[0].set, problems]).toEqual([2, []]);
    expect(assumptions.map(({ message }) => message)).toEqual([expect.stringMatching(/ambiguous.*`Old.text`/)]);
  });

  test('groups one problem across lines, and goes on past code that cannot run', async () => {
    const code = 'class Owl { int age; Absent nest; }';
    const lines = '{"age":"x"}\n{"age":1,"nest":{}}\n{"age":"y"}\n{"age":2}';
    const { documents, failures, problems } = await coverage(code, [lines], { lines: true, problems: true });
    expect([documents, failures.map(({ examples }) => examples)]).toEqual([4, [['0:1', '0:3'], ['0:2']]]);
    expect(problems.map(({ responses }) => responses)).toEqual([2]);
  });
});
