import { headers } from "next/headers";
import { redirect } from "next/navigation";
import { createStaple } from "staple/core/next";
import { components } from "@/components/admin";
import { auth } from "@/lib/auth";
import { database } from "@/lib/generated/staple/database";
import { admin } from "@/lib/resources";

export const staple = createStaple({
  admin,
  database,
  brand: { name: "Makers' Market", logo: "/icon.svg", color: "#a04a24", font: "Figtree Variable" },
  components,
  signInUrl: "/sign-in",
  async currentUser() {
    const session = await auth.api.getSession({ headers: await headers() });
    if (!session) return null;
    const { id, name, email, warehouse } = session.user;
    // The role of the user's membership replaces this one. Someone who has no membership is let in nowhere.
    return { id, name, email, role: "packer", attributes: { warehouse: warehouse ?? undefined } };
  },
  async signOut() {
    await auth.api.signOut({ headers: await headers() });
    redirect("/");
  },
});

export const { adminPage } = staple;
