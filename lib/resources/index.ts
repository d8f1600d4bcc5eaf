import { createAdmin } from "../engine";
import { schema } from "../generated/staple/schema";
import { categories, departments, tags } from "./classification";
import { customers } from "./customers";
import { dashboard } from "./dashboard";
import { districts, districtTypes } from "./districts";
import { people } from "./people";
import { tickets } from "./tickets";

export const admin = createAdmin({
  schema,
  dashboard,
  resources: [tickets, customers, people, districts, districtTypes, categories, departments, tags],
});
