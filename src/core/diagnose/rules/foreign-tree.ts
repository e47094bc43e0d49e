import type { JClass } from '../../jvm/class.ts';
import { factoryFix } from '../edit/adapters.ts';
import { code } from '../phrases.ts';
import type { Rule } from '../rule.ts';
import { writingRecipe } from './shared/writing.ts';

/** The trees of org.json, Android and Jackson, and the fields that hold their contents. */
const TREES = /^(JSONObject|JSONArray|ObjectNode|ArrayNode)$/;
const CONTENTS = /^(nameValuePairs|values|map|myArrayList|_children)$/;

/** Another library's tree is written by its private fields. */
export const foreignTree: Rule<{ cls: JClass; name: string }> = {
  id: 'foreign-tree',
  when: 'writing',
  reshapes: true,
  harm: 'sure',
  detect: (report) => ({
    written(writing) {
      const { reflected, parts, output } = writing.written;
      // Inside another adapter's call, that adapter decides what goes out.
      if (!reflected || output.within || !TREES.test(reflected.cls.simpleName)) return false;
      const name = parts.map(({ step }) => String(step)).find((step) => CONTENTS.test(step));
      return name !== undefined && report.written(writing, { cls: reflected.cls, name });
    },
  }),
  message: ({ cause: { cls, name } }) =>
    `${code(cls.simpleName)} is another library's tree. Gson writes its insides, which adds the level ${code(name)}`,
  fixes: ({ cause: { cls, name } }) => [
    factoryFix(
      `Write only the contents of a ${code(cls.simpleName)}`,
      writingRecipe(
        `${cls.simpleName}Contents`,
        `Writes a ${cls.simpleName} as the JSON that it stands for.`,
        [
          'if (value == null) writer.nullValue();',
          `else trees.write(writer, plain.toJsonTree(value).getAsJsonObject().get("${name}"));`,
        ],
        [
          `if (value == null) writer.nullValue() else trees.write(writer, plain.toJsonTree(value).asJsonObject.get("${name}"))`,
        ],
      ),
      cls,
    ),
  ],
};
