import fc from "fast-check";
import { expect, test } from "vitest";
import { editIndex } from "./edit-index";

const entries = (names: string[]) => names.map((name) => ({ name, variable: name }));

test("adding and removing leaves exactly the right imports and resources, and the rest as it was", () => {
  const cases = fc.record({
    present: fc.subarray(["a", "b", "c"]),
    added: fc.subarray(["d", "e"]),
    removed: fc.subarray(["a", "b", "c"]),
    gap: fc.constantFrom(" ", "\n    "),
    end: fc.constantFrom("", ","),
  });
  fc.assert(
    fc.property(cases, ({ present, added, removed, gap, end }) => {
      const imports = present.map((name) => `import { ${name} } from "./${name}";\n`).join("");
      const list = present.map((name) => gap + name).join() + (present.length > 0 ? end : "");
      const source = `import { createAdmin } from "staple";\n${imports}// mine\ncreateAdmin({ resources: [${list}], mine: 1 });`;
      const edited = editIndex(source, entries(added), entries(removed))!;
      const script = edited
        .replace(/import \{ (\w) \} from "\.\/\1";/g, 'const $1 = "$1";')
        .replace(/import .*/, "");
      const expected = [...present.filter((name) => !removed.includes(name)), ...added];
      let options;
      new Function("createAdmin", script)((given: unknown) => (options = given));
      expect(options).toEqual({ resources: expected, mine: 1 });
      expect(edited.match(/^import/gm)).toHaveLength(1 + expected.length);
      expect(edited).toContain("// mine\n");
    }),
    { seed: 1 },
  );
});
