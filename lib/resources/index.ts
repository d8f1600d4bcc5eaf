import { createAdmin } from "staple";
import { previewPlugin } from "staple/plugins/preview";
import { mcpPlugin } from "staple/plugins/mcp";
import { schema } from "../generated/staple/schema";
import { categories, departments, tags } from "./classification";
import { customerAddresses, customers } from "./customers";
import { dashboard } from "./dashboard";
import { districts, districtTypes } from "./districts";
import { inbox } from "./inbox";
import { clientMessages, messages } from "./messages";
import { remindOfDeadlines } from "./notify-staff";
import { people, personParts } from "./people";
import { roles } from "./roles";
import { savedReplies } from "./saved-replies";
import { ticketParts } from "./ticket-parts";
import { tickets } from "./tickets";
import { userParts, users } from "./users";

export const admin = createAdmin({
  schema,
  roles,
  dashboard,
  inbox,
  notifications: true,
  jobs: [remindOfDeadlines],
  plugins: [previewPlugin(), mcpPlugin()],
  messages,
  clientMessages,
  resources: [
    tickets,
    customers,
    savedReplies,
    people,
    districts,
    districtTypes,
    categories,
    departments,
    tags,
    users,
    customerAddresses,
    ...ticketParts,
    ...personParts,
    ...userParts,
  ],
});
