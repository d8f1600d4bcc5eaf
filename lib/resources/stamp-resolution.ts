import type { Ticket } from "../generated/prisma/client";

/** The first answer and the first solution are stamped. One that fills an empty field moves the status on, but never back. */
export function stampResolution({ record: ticket, before }: { record: Ticket; before: Ticket | null }): void {
  // A status chosen in the same save stands.
  const mayMove = !before || ticket.status === before.status;
  if (ticket.answer && (!before?.answer || !ticket.answeredAt)) {
    ticket.answeredAt ??= new Date();
    if (mayMove && ticket.status === "OPEN") ticket.status = "ANSWERED";
  }
  if (ticket.solution && (!before?.solution || !ticket.solvedAt)) {
    ticket.solvedAt ??= new Date();
    if (mayMove && ticket.status !== "CLOSED") ticket.status = "SOLVED";
  }
}
