import { expectTypeOf, test } from "vitest";
import { resource } from ".";

test("model, field and relation names are checked", () => {
  // @ts-expect-error no such model
  resource("Specimin");
  // @ts-expect-error no such field
  resource("Specimen", { form: (section) => ({ a: section.own(["nmae"]) }) });
  // @ts-expect-error no such relation
  resource("Specimen", { form: (section) => ({ a: section.one("plack", ["name"]) }) });
  // @ts-expect-error a field of the owner, not of the plaque
  resource("Specimen", { form: (section) => ({ a: section.one("plaque", ["count"]) }) });
  // @ts-expect-error the key is in the plaque, so it is no parent
  resource("Specimen", { form: (section) => ({ a: section.pickOrCreate("plaque", ["name"]) }) });
  // @ts-expect-error not a list of children
  resource("Specimen", { form: (section) => ({ a: section.newChild("shelf", ["name"]) }) });
  // @ts-expect-error no such field across the relation
  resource("Specimen", { list: { columns: ["shelf.nmae"] } });
  // @ts-expect-error no such field to sort by
  resource("Specimen", { list: { sort: "-nmae" } });
  // @ts-expect-error no such field to override
  resource("Specimen", { fields: { nmae: { label: "Name" } } });
  // @ts-expect-error a default of the wrong type
  resource("Specimen", { fields: { count: { default: "three" } } });
  resource("Specimen", {
    // @ts-expect-error not one of this section's fields
    form: (section) => ({ a: section.own(["name"], { fields: { count: { label: "N" } } }) }),
  });
});

test("options, filters and grants are checked", () => {
  // @ts-expect-error no such option
  resource("Specimen", { lable: "Sample" });
  // @ts-expect-error no such option of a field
  resource("Specimen", { fields: { name: { readonly: true } } });
  // @ts-expect-error an option of rows
  resource("Specimen", { form: (section) => ({ a: section.own(["name"], { min: 1 }) }) });
  // @ts-expect-error no such filter
  resource("Specimen", { list: { filters: ["grad"] } });
  // @ts-expect-error no such field to search
  resource("Specimen", { list: { search: ["nmae"] } });
  resource("Specimen", {
    form: (section) => ({ a: section.own(["name"]) }),
    // @ts-expect-error no such field to hide
    access: { member: { hidden: ["nmae"] } },
  });
});

test("rules and hooks get typed records", () => {
  resource("Specimen", {
    list: { columns: ["name", "shelf.name"], sort: ["-shelf.name", "id"] },
    fields: { day: { rule: (value) => void expectTypeOf(value).toEqualTypeOf<Date>() } },
    form: (section) => ({
      specimen: section.own(["name", "shelf"], {
        rule({ record, fail }) {
          expectTypeOf(record.count).toEqualTypeOf<number | null>();
          fail("Wrong.", "name");
          // @ts-expect-error not one of this section's fields
          fail("Wrong.", "count");
        },
      }),
      plaque: section.one("plaque", ["code"]),
    }),
    rule({ fail }) {
      fail("Wrong.", "plaque.code");
      // @ts-expect-error no such input
      fail("Wrong.", "plaque.cod");
    },
    async afterSave({ sections, db }) {
      expectTypeOf(sections.specimen.id).toEqualTypeOf<bigint>();
      expectTypeOf(sections.plaque?.code).toEqualTypeOf<string | null | undefined>();
      expectTypeOf(await db.shelf.count()).toEqualTypeOf<number>();
    },
  });
});

test("hooks keep all that they are promised", () => {
  type Tools = "sections" | "user" | "db" | "write" | "importing";
  resource("Specimen", {
    form: (section) => ({
      specimen: section.own(["name"], {
        beforeSave: (_scope) =>
          void expectTypeOf<Tools | "record" | "before">().toExtend<keyof typeof _scope>(),
      }),
    }),
    afterSave(_scope) {
      expectTypeOf<Tools | "created">().toExtend<keyof typeof _scope>();
      expectTypeOf<"create" | "update" | "delete">().toExtend<keyof typeof _scope.write>();
    },
  });
});

declare module "staple" {
  interface Register {
    roles: { member: string };
  }
}

test("the names of roles and icons are checked", () => {
  resource("Specimen", { icon: "shopping-cart", access: { member: { read: true } } });
  resource("Specimen", { icon: "grid-2x2" });
  // @ts-expect-error no such role
  resource("Specimen", { access: { membre: { read: true } } });
  // @ts-expect-error no such icon
  resource("Specimen", { icon: "shoping-cart" });
});
