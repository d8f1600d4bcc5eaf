import { resource } from "../engine";

export const people = resource("Person", {
  group: "Directory",
  icon: "people",
  fields: {
    birthDate: {
      rule: (date) => (date > new Date() ? "Enter a date that is not in the future." : undefined),
    },
    status: { tones: { AVAILABLE: "success", BUSY: "warning" } },
    isMember: { label: "Member" },
  },
  list: {
    columns: ["name", "email.address", "status", "isMember", "birthDate"],
    search: ["name", "email.address"],
    filters: ["status", "isMember"],
  },
  form: (section) => ({
    person: section.own(["name", "birthDate", "status", "isMember"], {
      message: ({ record }) => `Saved the details of ${record.name}.`,
    }),
    bio: section.one("bio", ["text"]),
    email: section.one("email", ["address"], {
      fields: { address: { input: "email" } },
      message: ({ record }) => `Email saved as ${record.address}.`,
    }),
  }),
});
