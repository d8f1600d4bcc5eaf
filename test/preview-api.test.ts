import { expect, test } from "vitest";
import { createAdmin, resource } from "../lib/engine";
import { create, remove, update } from "../lib/plugins/api/routes";
import { previewPlugin } from "../lib/plugins/preview";
import { openApplication } from "./support/engine";

const { db, context } = await openApplication();
const admin = createAdmin({
  schema: context.admin.schema,
  plugins: [previewPlugin()],
  resources: [resource("Tag", { preview: "required" })],
});

/** As a host application's user, who has no token of Staple's. */
async function send(handler: typeof create, method: string, path: string, body?: object) {
  const mount = { admin, currentUser: () => null, currentContext: async () => ({ ...context, admin }) };
  const url = new URL(`http://localhost/${path}`);
  const request = new Request(url, {
    method,
    body: JSON.stringify(body),
    headers: { authorization: "Bearer x" },
  });
  const response = await handler(mount as never, request, url.pathname.split("/").slice(1));
  return { status: response.status, ...(await response.json()) };
}

test("the API previews any write when asked, and is not held up by a demand", async () => {
  expect(await send(create, "POST", "tags?_preview", { tag: { name: "red" } })).toMatchObject({
    status: 200,
    preview: { groups: [{ action: "CREATED", records: [{ key: null, title: "Tag “red”" }] }] },
  });
  expect(await send(create, "POST", "tags?_preview", { tag: {} })).toMatchObject({ status: 422 });
  expect(await send(create, "POST", "tags", { tag: { name: "red" } })).toMatchObject({
    status: 201,
    data: { id: 1 },
  });
  expect(
    (await send(update, "PATCH", "tags/1?_preview", { tag: { name: "blue" } })).preview.groups,
  ).toMatchObject([{ records: [{ fields: [{ old: "red", now: "blue" }] }] }]);
  expect((await send(remove, "DELETE", "tags/1?_preview")).preview.groups).toMatchObject([
    { action: "DELETED" },
  ]);
  expect(await db.tag.findMany()).toEqual([{ id: 1, name: "red" }]);
});
