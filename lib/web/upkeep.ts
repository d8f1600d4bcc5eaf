// The work that the server does outside requests. It is loaded with the pages and handed over, because a
// second Prisma and a second engine would take a third of the server's memory.
import { forgetExpired } from "../auth/sessions";
import { createFirstUser } from "../auth/setup";
import { type Account, hasUsers } from "../auth/users";
import { database } from "../database/client";
import { missingColumnNotices } from "../engine/model/missing-columns";
import { searchIndexNotices } from "../engine/records/search-indexes";
import { sweep } from "../engine/sweep";
import { admin } from "../resources";

export const upkeep = {
  createFirstUser: (account: Account): Promise<boolean> => createFirstUser(database(), account),
  hasUsers: (): Promise<boolean> => hasUsers(database()),
  notices: async (): Promise<string[]> => [
    ...(await missingColumnNotices(database(), admin.schema)),
    ...(await searchIndexNotices(database(), admin)),
  ],
  sweep: (): Promise<unknown> => Promise.all([sweep(admin, database()), forgetExpired(database())]),
  disconnect: (): Promise<void> => database().$disconnect(),
};

export type Upkeep = typeof upkeep;

export interface UpkeepHandover {
  takeStapleUpkeep?: (loading: Promise<Upkeep>) => void;
}
