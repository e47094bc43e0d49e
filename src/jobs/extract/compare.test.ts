import { expect, test } from 'vitest';
import { textSource } from '../../core/stream/memory-source.ts';
import { compareWays } from './compare.ts';

const compare = (json, path) =>
  compareWays({ source: textSource(json), lenient: false, lines: false }, { path }, () => {});

test('counts what each way touches and builds', async () => {
  const json = '{"x":[1,2],"by id":{"p":{"n":1,"z":0},"q":{"n":[2]}}}';
  const { costs, lean } = await compare(json, "$['by id'].*.n");
  expect(lean.code).toContain('@SerializedName("by id") Map<String, Level2> value;');
  expect(costs).toMatchObject({
    'bind-all': { bytesTouched: json.length, tokensBuilt: 24 },
    'lean-class': { bytesTouched: json.length, tokensBuilt: 17 },
    'skip-loop': { bytesTouched: json.length, tokensBuilt: 17 },
    'early-stop': { bytesTouched: json.indexOf(',"z"'), tokensBuilt: 7 },
  });
});

test('says why a lean class cannot bind a document that a loop can read', async () => {
  const { costs } = await compare('[{"n":1},"text"]', '$[*].n');
  expect(costs['lean-class'].problem).toMatch(/Expected BEGIN_OBJECT but was STRING/);
  expect(costs['skip-loop'].tokensBuilt).toBe(6);
});
