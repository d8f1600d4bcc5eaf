import Link from "next/link";
import type { ReactNode } from "react";
import "./shop.css";

export const metadata = { title: "The shop" };

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>
        <div className="page">
          <nav aria-label="Shop">
            <Link href="/">Front page</Link>
          </nav>
          <div className="row">{children}</div>
        </div>
      </body>
    </html>
  );
}
