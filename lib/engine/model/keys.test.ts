import fc from "fast-check";
import { expect, test } from "vitest";
import { decodeKey, keyOf } from "./keys";

const model: any = {
  key: ["code", "number"],
  columns: { code: { name: "code", type: "String" }, number: { name: "number", type: "BigInt" } },
};

test("any key survives as one word of an address or a field name", () => {
  const code = fc.oneof(
    fc.string({ unit: "grapheme" }),
    fc.constantFrom("", "new", "new-1", "~", "~0041", "a/b", "..", "_seen"),
  );
  fc.assert(
    fc.property(code, fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n), (code, number) => {
      const key = keyOf(model, { code, number });
      expect(key).toMatch(/^(?!new|_)[\w~,-]+$/);
      expect(decodeKey(model, key)).toEqual({ code, number });
    }),
    { seed: 1, numRuns: 500 },
  );
});
