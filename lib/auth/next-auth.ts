import { cookies } from "next/headers";
import NextAuth, { CredentialsSignin, type NextAuthResult } from "next-auth";
import Credentials from "next-auth/providers/credentials";
import type { Transaction } from "../engine/model/types";
import type { User } from "../engine/user";
import { logError } from "../logging/log";
import { clientAddress, isSecure } from "../web/request";
import { authSecret } from "./secret";
import { endSession, SESSION_SECONDS, startSession, userOfSession } from "./sessions";
import { countAttempt, forgiveAttempt, knownDevice, newDeviceToken } from "./throttle";
import { unsealSessionId } from "./unseal";
import { checkCredentials } from "./users";

/** Under HTTPS a cookie is secure, and its prefix keeps other hosts of the domain from setting it. */
async function cookieFor(purpose: string): Promise<{ name: string; options: { secure: boolean } }> {
  const secure = await isSecure();
  return { name: `${secure ? "__Host-" : ""}staple.${purpose}`, options: { secure } };
}

// Only server actions call next-auth, so none of its routes is exposed.
function nextAuth(db: Transaction): NextAuthResult {
  return NextAuth(async () => ({
    secret: authSecret(),
    trustHost: true,
    basePath: "/api/auth",
    session: { strategy: "jwt", maxAge: SESSION_SECONDS },
    cookies: { sessionToken: await cookieFor("session") },
    providers: [
      Credentials({
        async authorize({ email, password }) {
          const userId = await checkCredentials(db, String(email), String(password));
          // This becomes the token's subject.
          return userId === null ? null : { id: await startSession(db, userId) };
        },
      }),
    ],
    logger: {
      error(error) {
        if (!(error instanceof CredentialsSignin)) logError("Signing in failed.", error);
      },
    },
  }));
}

const A_YEAR = 365 * 24 * 60 * 60;

export async function signIn(
  db: Transaction,
  email: string,
  password: string,
): Promise<"signed in" | "refused" | "throttled"> {
  const [jar, device] = [await cookies(), await cookieFor("device")];
  const attempt = {
    email,
    address: await clientAddress(),
    device: knownDevice(authSecret(), email, jar.get(device.name)?.value),
  };
  if (!(await countAttempt(db, attempt))) return "throttled";
  try {
    await nextAuth(db).signIn("credentials", { email, password, redirect: false, redirectTo: "/" });
  } catch (error) {
    if (error instanceof CredentialsSignin) return "refused";
    throw error;
  }
  await forgiveAttempt(db, attempt);
  await rememberDevice(email);
  return "signed in";
}

/** Marks this browser as one that has proved itself for the account, which a stranger's guesses cannot lock out. */
async function rememberDevice(email: string): Promise<void> {
  const { name, options } = await cookieFor("device");
  (await cookies()).set(name, newDeviceToken(authSecret(), email), {
    ...options,
    httpOnly: true,
    sameSite: "lax",
    maxAge: A_YEAR,
  });
}

export async function signOut(db: Transaction): Promise<void> {
  const id = await sessionId();
  await nextAuth(db).signOut({ redirect: false, redirectTo: "/" });
  if (id) await endSession(db, id);
}

export async function signedInUser(db: Transaction): Promise<User | null> {
  const id = await sessionId();
  return id ? userOfSession(db, id) : null;
}

/** Reads the cookie directly: `auth()` would also seal a new one, on every request. */
async function sessionId(): Promise<string | undefined> {
  const { name } = await cookieFor("session");
  const token = (await cookies()).get(name)?.value;
  return token && unsealSessionId(token, authSecret(), name);
}
