import ts from "typescript";
import { expect, test } from "vitest";
import { schema as fixture } from "../../../test/fixtures/generated/staple/schema";
import { createAdmin, resource } from "../../engine";
import type { Column, Schema } from "../../engine/model/metadata";
import { schema as application } from "../../generated/staple/schema";
import { declareResources } from "./declare-resources";
import { looksSecret } from "./field-roles";

function declarationsFor(schema: Schema) {
  const models = Object.values(schema.models).filter(
    ({ name, key }) => !name.startsWith("Staple") && key.length > 0,
  );
  const files = declareResources({ schema, models, takenNames: ["tags"] });
  files.delete("lib/resources/index.ts");
  return { models, files };
}

test.each(Object.entries({ fixture, application }))(
  "the engine accepts what is declared for the %s schema",
  (_, schema) => {
    const { models, files } = declarationsFor(schema);
    const resources = [...files.values()].flatMap((source) => {
      const exports = {};
      const script = ts.transpile(String(source), { module: ts.ModuleKind.CommonJS });
      new Function("exports", "require", script)(exports, () => ({ resource }));
      return Object.values<any>(exports);
    });
    expect(createAdmin({ schema, resources }).resources.size).toBe(models.length);
  },
);

test("one-to-one records and owned children are sections, and children that pile up are lists", () => {
  const { files } = declarationsFor(application);
  const people = files.get("lib/resources/people.ts");
  expect(people).toContain('email: section.one("email", ["address"])');
  expect(people).toMatch(/addresses: section.rows\("addresses", .*position: "position"/s);
  expect(files.get("lib/resources/customers.ts")).toContain('related: ["tickets"]');
  expect(files.get("lib/resources/tickets.ts")).toContain('related: ["notes"]');
  expect(files.get("lib/resources/app-tags.ts")).toContain('name: "app-tags"');
});

test("secrets are told by whole words, in text alone", () => {
  const isSecret = (name: string, type = "String") =>
    looksSecret(application.models.Tag!, { name, type } as Column);
  const secrets = [
    "password",
    "hashedPassword",
    "refresh_token",
    "APIKey",
    "apikey",
    "SHA256Hash",
    "clientSecret",
  ];
  expect(secrets.filter((name) => !isSecret(name))).toEqual([]);
  expect(["keywords", "hashtag", "monkey", "passport"].filter((name) => isSecret(name))).toEqual([]);
  expect(isSecret("passwordChangedAt", "DateTime")).toBe(false);
});
