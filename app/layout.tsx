import type { Metadata } from "next";
import type { ReactNode } from "react";
import { staple } from "./admin/staple";
import "./globals.css";

export const metadata: Metadata = { ...staple.metadata, icons: "/icon.svg" };

export const dynamic = "force-dynamic";

export default function RootLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <staple.Html>
      <body>{children}</body>
    </staple.Html>
  );
}
