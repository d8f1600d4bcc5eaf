import { money } from "staple/plugins/field-kinds";

/** An amount in the currency of the shop that the user works in. tenants.ts gives them that attribute. */
export const price = money({ currency: ({ user }) => user.attributes?.currency });
