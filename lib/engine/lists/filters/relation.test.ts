import { expect, test } from "vitest";
import { openFixture } from "../../../../test/support/engine";
import { resource } from "../..";

const fixture = await openFixture();

test("a record that the user may not read matches nothing", async () => {
  const app = fixture.declare(
    resource("Specimen", {
      list: { columns: ["name"], filters: ["shelf"] },
      access: { member: { read: true } },
    }),
    resource("Shelf", { access: { member: { read: () => ({ aisle: 1 }) } } }),
  );
  for (const id of [1, 2])
    await fixture.db.specimen.create({
      data: { name: "S", shelf: { create: { id, name: `S${id}`, aisle: id } } },
    });
  const count = async (role: string, query: string) =>
    (await app.as({ role }).list("specimens", query)).rows.length;
  expect([
    await count("member", "shelf=1"),
    await count("member", "shelf=2"),
    await count("admin", "shelf=2"),
  ]).toEqual([1, 0, 1]);
});
