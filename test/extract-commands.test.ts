import { once } from 'node:events';
import { expect, test } from 'vitest';
import { runCli, startCli } from './cli.ts';

const LONG = '{"text": "this string is too long - cut it"}';

test.each([
  [['extract', '$[*].a'], '[{"a": [7.0, "\\u0041"]}, {"a": -0}]', 0, '[7.0,"\\u0041"]\n-0\n', /^$/],
  [['extract', '$..a', '--paths'], '{"x\'":{"a":1},"a":2}', 0, "$['a']\n$['x\\'']['a']\n", /^$/],
  [['extract', '$[*]', '--first', '--stats'], '[1,2,x', 0, '1\n', /unchecked[^]*matched +1 +1\n/],
  [['extract', '$.a', '--unique'], '{"a":1,\n"a":2}', 1, '', /<stdin>:1:6: \$\.a\n<stdin>:2:5: \$\.a/],
  [['extract', '$[*]'], '[1,{"a":', 1, '1\n', /<stdin>:1:9: [^]*partial/],
  [['extract', '$.b'], '{"a":1}', 1, '', /No match/],
  [
    ['extract', '$.a.nme[0]'],
    '{"a":{"id":1,"name":[2]}}',
    1,
    '',
    /as far as \$\.a, where \.nme .*\nNearest:\n {2}\$\.a\.name\[0]\n/,
  ],
  [['flatten', '--at', '$.a.id'], '{"a":[{"id":1}]}', 1, '', /Nearest:\n {2}\$\.a\[\*]\.id\n$/],
  [['extract', '$[3]', '--array', '--stats'], '[1]', 1, '[]\n', /^0 matches[^]*where \[3] selects nothing\.\n$/],
  [['extract', '.a[].b'], '{}', 2, '', /Did you mean \$\.a\[\*]\.b\?/],
  [['extract', "'$.a'"], '{}', 2, '', /cmd\.exe/],
  [['extract', import.meta.filename, '$.a'], '', 2, '', /The path comes before it/],
  [['extract', "$[?match(@, '\\\\d')]"], '["1"]', 1, '', /pattern \\d is not valid I-Regexp/],
  [['extract', '$.a['], '{}', 2, '', /character 5\n {2}\$\.a\[\n {6}\^/],
  [['extract', '$', '--first', '--unique'], '{}', 2, '', /cannot be used with/],
  [['extract', '$[*]', '--csv'], '[{"a":1},{"b":"=1"}]', 0, 'a,b\n1,\n,"\'=1"\n', /^$/],
  [['format', '--max-string', '10'], LONG, 0, '{\n  "text": "this strin"\n}\n', /^$/],
  [['format', '--compact', '--max-string', '12', '--ellipsis'], LONG, 0, '{"text":"this stri..."}\n', /^$/],
  [['extract', '$', '--paths', '--indent', '2'], '{}', 2, '', /cannot be used with/],
  [['format', '--ellipsis'], LONG, 2, '', /needs --max-string/],
  [['format', '--indent', '-1'], LONG, 2, '', /whole number/],
  [
    ['flatten', '--lenient'],
    '{"\x1b\x9b":["\x07\x7f",a\x01]}',
    0,
    '$[\'\\u001b\\u009b\'][0]\t"\\u0007\\u007f"\n$[\'\\u001b\\u009b\'][1]\t"a\\u0001"\n',
    /^$/,
  ],
  [['flatten', '--at', '$.a'], '{"a":[1,{}],"b":2}', 0, '$.a[0]\t1\n$.a[1]\t{}\n', /^$/],
])('%j on %s', async (args, input, status, stdout, stderr) => {
  expect(await runCli(args, input)).toMatchObject({
    status,
    stdout,
    stderr: expect.stringMatching(stderr),
  });
});

test.each([
  [['extract', '$[?@.n == 7].n'], '7\n'],
  [['flatten'], '$[0].n\t7\n'],
  [['format', '--compact'], '[{"n":7},'],
])('%j prints while its input is still open', async (args, expected) => {
  const child = startCli(args);
  child.stdin.write('[{"n":7},');
  const [piece] = await once(child.stdout, 'data');
  child.kill();
  expect(String(piece)).toBe(expected);
});
