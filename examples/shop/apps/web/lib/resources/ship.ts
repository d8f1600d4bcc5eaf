import { action } from "staple/core";

export const ship = action("Order", {
  label: "Ship",
  icon: "truck",
  when: { status: "OPEN" },
  editable: ["status"],
  run: () => ({ delivery: { status: "SHIPPED" } }),
});
