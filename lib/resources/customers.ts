import { resource } from "staple";
import { checkMainAddress, checkOtherAddress } from "./customer-addresses";
import { phoneNumber } from "./phone-number";
import { EDIT, READ } from "./roles";

export const customers = resource("Customer", {
  group: "Help desk",
  icon: "contact",
  title: ["name", "email", "company"],
  fields: { email: { input: "email" }, phone: { kind: phoneNumber }, createdAt: { label: "Added" } },
  access: { clerk: EDIT, agent: { read: { through: "tickets" } }, viewer: READ },
  lookup: "email",
  related: [{ relation: "tickets", tab: "Tickets", first: true, attach: true }],
  merge: {
    // Keep the main email address that was not chosen as one of the other addresses.
    async afterMerge({ write, record, survivor, duplicate }) {
      for (const { email } of [survivor, duplicate])
        if (email && email.toLowerCase() !== record.email?.toLowerCase())
          await write.create("CustomerAddress", { customerId: record.id, email });
    },
    restorable: false,
  },
  form: (section) => ({
    customer: section.own(["name", "email", "phone", "company"], {
      label: "Customer",
      afterSave: checkMainAddress,
    }),
    addresses: section.rows("addresses", ["email"], {
      label: "Other addresses",
      help: "Mail from these is this customer’s too. Replies go to the main address.",
      tab: "Other addresses",
      max: 50,
      afterSave: checkOtherAddress,
    }),
  }),
  list: {
    columns: [
      "name",
      "email",
      "phone",
      "company",
      { count: "tickets" },
      { field: "createdAt", shown: false },
    ],
    search: ["name", "email", "company", "phone", "addresses.email"],
    filters: ["company", "email", "createdAt"],
  },
});

export const customerAddresses = resource("CustomerAddress", {
  pages: false,
  label: "Address",
  title: "email",
  fields: { email: { input: "email" } },
  access: { clerk: { ...EDIT, delete: true }, agent: { read: { through: "customer" } }, viewer: READ },
});
