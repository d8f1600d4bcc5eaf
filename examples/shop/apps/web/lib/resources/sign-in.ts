import { resource } from "staple/core";

const secret = { secret: true };

/** Better Auth owns these records, and several organizations can share a user. So none has pages or can be changed. */
export const signInTables = [
  resource("User", { name: "staff", title: "name", pages: false, readOnly: true }),
  resource("Session", { pages: false, readOnly: true, fields: { token: secret, ipAddress: secret } }),
  resource("Verification", { pages: false, readOnly: true, fields: { identifier: secret, value: secret } }),
  resource("Account", {
    pages: false,
    readOnly: true,
    fields: { password: secret, accessToken: secret, refreshToken: secret, idToken: secret },
  }),
];
