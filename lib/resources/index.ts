import { createAdmin, resource } from "../engine";
import { schema } from "../generated/staple/schema";
import { customers } from "./customers";
import { people } from "./people";
import { tickets } from "./tickets";

export const admin = createAdmin({
  schema,
  resources: [
    tickets,
    customers,
    people,
    resource("Category", { group: "Settings", icon: "folder" }),
    resource("Department", { group: "Settings", icon: "building" }),
    resource("Tag", { group: "Settings", icon: "tag" }),
  ],
});
