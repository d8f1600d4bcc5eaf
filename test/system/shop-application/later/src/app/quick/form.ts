import { createForm } from "staple";
import { admin } from "@/lib/resources";

export const quickForm = createForm(admin, "quick", {
  form: (section) => ({
    customer: section.record("Customer", ["name", "email"], {
      sections: (customer) => ({ orders: customer.rows("orders", ["number"], { min: 1 }) }),
    }),
  }),
});
