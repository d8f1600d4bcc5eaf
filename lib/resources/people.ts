import { computedField, msg, resource } from "staple";
import { ageOf } from "./age";
import { EDIT, READ } from "./roles";

export const people = resource("Person", {
  group: "Directory",
  icon: "people",
  listLinks: [{ label: "Add step by step", href: "/admin/people/new?steps" }],
  fields: {
    birthDate: {
      rule: (date) => (date > new Date() ? "Enter a date that is not in the future." : undefined),
    },
    status: { tones: { AVAILABLE: "success", BUSY: "warning" } },
    isMember: { label: "Member" },
  },
  list: {
    columns: [
      "name",
      { field: "email.address", name: "email" },
      { field: "status", editable: true },
      "isMember",
      { name: "age", needs: ["birthDate"], text: ageOf, sort: "-birthDate" },
      "birthDate",
      { count: "addresses", shown: false },
      { field: "bio.text", label: "Bio", shown: false },
    ],
    search: ["name", "email.address"],
    filters: ["status", "isMember", "birthDate", { field: "email.address", name: "email" }],
    views: { Members: "isMember=true" },
  },
  merge: { restorable: false },
  form: (section) => ({
    person: section.own(["name", "birthDate", "status", computedField("age", ageOf), "isMember"], {
      message: ({ record }) => msg("Saved the details of {name}.", { name: record.name }),
    }),
    bio: section.one("bio", ["text", "image"], { aside: true, fields: { image: { input: "image" } } }),
    email: section.one("email", ["address"], {
      fields: { address: { input: "email" } },
      message: ({ record }) => msg("Email saved as {address}.", { address: record.address }),
    }),
    addresses: section.rows("addresses", ["label", "street", "city", "postalCode"], {
      position: "position",
      fields: { street: { width: "third" } },
    }),
    districts: section.slots("residencies", "district.type", { aside: true }),
  }),
  access: { clerk: EDIT, viewer: READ },
  steps: { Person: ["person", "email"], Bio: ["bio"], "Where they live": ["addresses", "districts"] },
});

// Removing an address is a part of editing a person.
const access = { clerk: { ...EDIT, delete: true }, viewer: READ };

export const personParts = [
  resource("Bio", { pages: false, access }),
  resource("Email", { pages: false, access, fields: { address: { label: msg("Address|of an email") } } }),
  resource("Address", { pages: false, access }),
  resource("Residency", { pages: false, access, title: "district.name" }),
];
