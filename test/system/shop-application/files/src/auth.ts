import NextAuth from "next-auth";
import Credentials from "next-auth/providers/credentials";
import { db } from "./db";

export const { auth, handlers, signOut } = NextAuth({
  trustHost: true,
  providers: [
    Credentials({
      credentials: { name: { label: "Name" }, password: { label: "Password", type: "password" } },
      authorize: ({ name, password }) =>
        db.user.findFirst({ where: { name: String(name), password: String(password) } }),
    }),
  ],
  callbacks: { session: ({ session, token }) => ({ ...session, user: { id: token.sub } }) },
});
