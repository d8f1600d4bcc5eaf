import { beforeEach } from "vitest";
import { openApplication } from "./engine";

/** The application, emptied of people and customers before each test. */
export async function openPeopleAndTickets() {
  const app = await openApplication();
  const { db } = app;

  beforeEach(() => db.$executeRaw`TRUNCATE "Person", "Customer" CASCADE`);

  const createPerson = (data = {}) => db.person.create({ data: { name: "Ada", ...data } });
  const storedPerson = (id: number) =>
    db.person.findUniqueOrThrow({ where: { id }, include: { bio: true, email: true } });
  const createTicket = () =>
    db.ticket.create({ data: { title: "Leak", customer: { create: { name: "Bo" } } } });
  const counts = () => Promise.all([db.customer.count(), db.ticket.count(), db.note.count()]);
  const newTicket = { customer: { name: "Cy" }, ticket: { title: "Jam" }, note: { body: "Rang back" } };

  return { app, db, createPerson, storedPerson, createTicket, counts, newTicket };
}
