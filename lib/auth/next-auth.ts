import NextAuth, { CredentialsSignin } from "next-auth";
import { decode } from "next-auth/jwt";
import Credentials from "next-auth/providers/credentials";
import { cookies } from "next/headers";
import { database } from "../database/client";
import type { User } from "../engine/context";
import { endSession, SESSION_SECONDS, startSession, userOfSession } from "./sessions";
import { checkCredentials } from "./users";

export function authSecret(): string {
  if (!process.env.AUTH_SECRET) throw new Error("AUTH_SECRET is not set. Start Staple with `npm start`.");
  return process.env.AUTH_SECRET;
}

function sessionCookie(): { name: string; options: { secure: boolean } } {
  const secure = process.env.AUTH_URL?.startsWith("https:") ?? false;
  return { name: `${secure ? "__Host-" : ""}staple.session`, options: { secure } };
}

// Only server actions call next-auth, so none of its routes is exposed.
const nextAuth = NextAuth(() => ({
  secret: authSecret(),
  trustHost: true,
  basePath: "/api/auth",
  session: { strategy: "jwt", maxAge: SESSION_SECONDS },
  cookies: { sessionToken: sessionCookie() },
  providers: [
    Credentials({
      async authorize({ email, password }) {
        const userId = await checkCredentials(database(), String(email), String(password));
        // This becomes the token's subject.
        return userId === null ? null : { id: await startSession(database(), userId) };
      },
    }),
  ],
  logger: {
    error(error) {
      if (!(error instanceof CredentialsSignin)) console.error(error);
    },
  },
}));

/** False if the email or the password is wrong. */
export async function signIn(email: string, password: string): Promise<boolean> {
  try {
    await nextAuth.signIn("credentials", { email, password, redirect: false, redirectTo: "/" });
    return true;
  } catch (error) {
    if (error instanceof CredentialsSignin) return false;
    throw error;
  }
}

export async function signOut(): Promise<void> {
  const id = await sessionId();
  if (id) await endSession(database(), id);
  await nextAuth.signOut({ redirect: false, redirectTo: "/" });
}

export async function signedInUser(): Promise<User | null> {
  const id = await sessionId();
  return id ? userOfSession(database(), id) : null;
}

/** Reads the cookie directly: `auth()` would also seal a new one, on every request. */
async function sessionId(): Promise<string | undefined> {
  const { name } = sessionCookie();
  const token = (await cookies()).get(name)?.value;
  const content = await decode({ token, secret: authSecret(), salt: name }).catch(() => null);
  return content?.sub;
}
