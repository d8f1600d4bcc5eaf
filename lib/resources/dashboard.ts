import { widget } from "staple";
import { NO_DEPARTMENT, UNSOLVED } from "./ticket-list";
import { tickets } from "./tickets";

/** What waits to be done counts, however long ago it came in. */
const NOW = { date: false } as const;

export const dashboard = [
  widget.count("Open tickets", tickets, "status=OPEN", NOW),
  widget.count("Mine to solve", tickets, `assignee=me&${UNSOLVED}`, NOW),
  widget.count("Overdue", tickets, `deadline=overdue&${UNSOLVED}`, NOW),
  widget.count("Unassigned", tickets, `assignee.empty=true&${UNSOLVED}`, NOW),
  widget.count("No department", tickets, NO_DEPARTMENT, NOW),
  widget.median(
    "Median time to first answer",
    tickets,
    ["createdAt", "answeredAt"],
    "createdAt=last-30-days",
    { date: "createdAt" },
  ),
  widget.weekly("Tickets by week", tickets, { Opened: "createdAt", Solved: "solvedAt" }),
  widget.feed("Latest", [
    widget.latest("Ticket", { label: "Opened", time: "createdAt", text: "title" }),
    widget.latest("Ticket", { label: "Solved", time: "solvedAt", text: "title" }),
    widget.latest("Note", { label: "Note", time: "createdAt", text: "body", opens: "ticket" }),
    widget.latest("Customer", { label: "Customer", time: "createdAt", text: "name" }),
  ]),
  widget.top("Top customers", tickets, "customer", "createdAt=last-90-days", { date: "createdAt" }),
  widget.list(
    "Next deadlines",
    tickets,
    `${UNSOLVED}&deadline.empty=false&sort=deadline&columns=id,title,deadline`,
    NOW,
  ),
  widget.chart("Unsolved by department", tickets, `${UNSOLVED}&_group=department,status&_chart=stacked`, NOW),
];
