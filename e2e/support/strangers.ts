import { ACTION_NAMES, PUBLIC_ACTIONS, PUBLIC_ROUTES, ROUTES } from "../../test/support/routes";
import { Client } from "./requests";
import { expect } from "./test";

export async function expectEveryRouteToRefuse(client: Client) {
  for (const path of ROUTES.filter((route) => !PUBLIC_ROUTES.includes(route))) {
    const { status, headers } = await client.send(
      path.replace("[resource]", "tickets").replace(/\[\w+\]/g, "1"),
      {
        method: /\/(actions|presence)\/|\/(mcp|storage\/\[id\])$/.test(path) ? "POST" : "GET",
      },
    );
    expect(status === 401 || (status === 307 && headers.get("location")!.startsWith("/sign-in")), path).toBe(
      true,
    );
  }
}

export async function expectEveryActionToRefuse(client: Client) {
  const form = await new Client(client.origin).formAt("/sign-in", 'name="password"');
  const id = /"id":"(\w+)"/.exec(form.join())![1]!;
  for (const name of ACTION_NAMES.filter((each) => !PUBLIC_ACTIONS.includes(each))) {
    // As React encodes the arguments (null, FormData).
    const fields = Object.entries({ _action: name, _resource: "tags", _key: "1", id: "1", name: "x" }).map(
      ([field, text]): [string, string] => [`_1_${field}`, text],
    );
    const { headers, text } = await client.post(
      "/sign-in",
      fields,
      { 0: '[null,"$K1"]' },
      { "next-action": id },
    );
    expect(headers.get("x-action-redirect") ?? text, name).toMatch(/^\/sign-in|Your session has ended/);
  }
}
