import type { Ticket } from "../generated/prisma/client";

interface Change {
  record: Ticket;
  before: Ticket | null;
}

/** A status that is set by hand is stamped too, or the dashboard's chart would miss the ticket. */
export function stampStatus({ record: ticket, before }: Change): void {
  if (ticket.status === before?.status) return;
  if (ticket.status === "ANSWERED") ticket.answeredAt ??= new Date();
  if (ticket.status === "SOLVED") ticket.solvedAt ??= new Date();
}

/** The first answer and the first solution are stamped. One that fills an empty field moves the status on, but never back. */
export function stampResolution({ record: ticket, before }: Change): void {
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
