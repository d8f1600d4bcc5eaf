import fc from "fast-check";
import { expect, test } from "vitest";
import { admin } from "../../resources";
import { systemUser } from "../access/rules";
import { listFor } from "./list-for-user";
import { withQuery } from "./list-url";
import { readListState, writeListState } from "./list-state";

const list = listFor({ admin, user: systemUser("Tester") }, admin.resources.get("tickets")!);
const read = (address: string) => readListState(list, new URL(address, "http://here.example").searchParams);

test("a list's state survives its address", () => {
  const sortable = list.columns.filter(({ sortBy }) => sortBy).map(({ name }) => name);
  const some = (...pairs: [string, string][]) => fc.subarray(pairs, { minLength: 1 });
  const state = fc.record({
    search: fc.string({ unit: fc.constantFrom(...'a&=+%,#?"é😀'), maxLength: 12 }),
    filters: fc.record(
      {
        status: some(["status", "SOLVED"], ["status", "OPEN"]),
        assignee: some(["assignee", "me"], ["assignee", "7"], ["assignee.empty", "true"]),
        deadline: some(
          ["deadline", "overdue"],
          ["deadline.from", "2027-01-08"],
          ["deadline.to", "2027-02-01"],
        ),
        id: some(["id.from", "-3"], ["id.to", "99"]),
      },
      { requiredKeys: [] },
    ),
    sort: fc.uniqueArray(fc.record({ column: fc.constantFrom(...sortable), descending: fc.boolean() }), {
      maxLength: 3,
      selector: ({ column }) => column,
    }),
    size: fc.integer({ min: 1, max: 200 }),
    columns: fc.subarray(
      list.columns.map(({ name }) => name),
      { maxLength: 5 },
    ),
    added: fc.constantFrom({}, { _board: "status" }, { _board: "priority" }),
    exactCount: fc.boolean(),
    cursor: fc.option(
      fc.record({ side: fc.constantFrom("after", "before"), text: fc.base64String({ minLength: 4 }) }),
    ),
  });
  fc.assert(
    fc.property(state, (given: any) => {
      expect(read(withQuery("/admin/tickets", writeListState(given)))).toEqual({ state: given, notices: [] });
    }),
    { seed: 1, numRuns: 300 },
  );
});

test("any query can be read, and what is kept of it reads the same again", () => {
  const names = fc.constantFrom(
    "q",
    "sort",
    "size",
    "columns",
    "after",
    ...list.filters.flatMap(({ parameters }) => parameters),
  );
  const values = fc.oneof(
    fc.string({ unit: "grapheme" }),
    fc.constantFrom("OPEN", "-title,id", "today", "2027-01-08", "5", "true"),
  );
  fc.assert(
    fc.property(fc.array(fc.tuple(names, values)), (pairs) => {
      const { state } = readListState(list, new URLSearchParams(pairs));
      expect(readListState(list, writeListState(state))).toEqual({ state, notices: [] });
    }),
    { seed: 1, numRuns: 300 },
  );
});
