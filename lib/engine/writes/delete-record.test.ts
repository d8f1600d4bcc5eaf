import { describe, expect, test } from "vitest";
import { openPeopleAndTickets } from "../../../test/support/people-and-tickets";
import { deleteRecord, previewDeletion } from "./delete-record";

const { app, db, createTicket, counts } = await openPeopleAndTickets();

describe("deleting", () => {
  test("names what goes too, and what stands in the way", async () => {
    const { id, customerId } = await createTicket();
    await db.note.createMany({ data: [1, 2].map(() => ({ ticketId: id, body: "x" })) });
    const [tickets, customers] = [app.resource("tickets"), app.resource("customers")];
    expect(await previewDeletion(app.context, tickets, String(id))).toMatchObject({
      takes: [{ count: "2 notes" }],
      blockers: [],
    });
    expect((await previewDeletion(app.context, customers, String(customerId))).blockers).toMatchObject([
      { count: "1 ticket", examples: [{ href: `/admin/tickets/${id}` }] },
    ]);
    await expect(deleteRecord(app.context, customers, String(customerId))).rejects.toThrow(
      "cannot be removed",
    );

    expect((await deleteRecord(app.context, tickets, String(id))).message).toBe("Ticket “Leak” deleted.");
    expect(await counts()).toEqual([1, 0, 0]);
  });
});
