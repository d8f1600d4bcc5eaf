import { createAdmin } from "staple";
import { schema } from "../generated/staple/schema";
import { categories, departments, tags } from "./classification";
import { customers } from "./customers";
import { dashboard } from "./dashboard";
import { districts, districtTypes } from "./districts";
import { clientMessages, messages } from "./messages";
import { people, personParts } from "./people";
import { roles } from "./roles";
import { ticketParts, tickets } from "./tickets";
import { userParts, users } from "./users";

export const admin = createAdmin({
  schema,
  roles,
  dashboard,
  messages,
  clientMessages,
  resources: [
    tickets,
    customers,
    people,
    districts,
    districtTypes,
    categories,
    departments,
    tags,
    users,
    ...ticketParts,
    ...personParts,
    ...userParts,
  ],
});
