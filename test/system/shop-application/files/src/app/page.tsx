import { db } from "@/db";

export const dynamic = "force-dynamic";

export default async function FrontPage() {
  return (
    <main className="card">
      <h1>{await db.user.count()} people work here</h1>
      <ul>
        <li>Bolts</li>
      </ul>
      <button className="button flex">Buy</button>
    </main>
  );
}
