import { widget } from "staple";
import { NO_DEPARTMENT, UNSOLVED } from "./ticket-list";
import { tickets } from "./tickets";

export const dashboard = [
  widget.count("Open tickets", tickets, "status=OPEN"),
  widget.count("Mine to solve", tickets, `assignee=me&${UNSOLVED}`),
  widget.count("Overdue", tickets, `deadline=overdue&${UNSOLVED}`),
  widget.count("Unassigned", tickets, `assignee.empty=true&${UNSOLVED}`),
  widget.count("No department", tickets, NO_DEPARTMENT),
  widget.median(
    "Median time to first answer, last 30 days",
    tickets,
    ["createdAt", "answeredAt"],
    "createdAt=last-30-days",
  ),
  widget.weekly("Tickets by week", tickets, { Opened: "createdAt", Solved: "solvedAt" }),
  widget.feed("Latest", [
    widget.latest("Ticket", { label: "Opened", time: "createdAt", text: "title" }),
    widget.latest("Ticket", { label: "Solved", time: "solvedAt", text: "title" }),
    widget.latest("Note", { label: "Note", time: "createdAt", text: "body", opens: "ticket" }),
    widget.latest("Customer", { label: "Customer", time: "createdAt", text: "name" }),
  ]),
  widget.top("Top customers, last 90 days", tickets, "customer", "createdAt=last-90-days"),
];
