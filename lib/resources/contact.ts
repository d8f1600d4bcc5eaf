import { createPublicForm, msg, translate } from "staple";
import { admin } from ".";
import { acknowledgement, newRequest } from "./mail";

const CREATE = { create: true };

/** The form of app/contact. */
export const contact = createPublicForm(admin, "contact", "Ticket", {
  title: "Contact us",
  help: "Tell us what you need, and we will answer by email.",
  open: () => process.env.STAPLE_CONTACT_FORM === "true",
  access: { Customer: CREATE, Ticket: CREATE, Note: CREATE, Attachment: CREATE },
  recipient: "customer.email",
  form: (section) => ({
    customer: section.pickOrCreate("customer", ["name", "email"], {
      label: "About you",
      fields: { email: { required: true } },
    }),
    ticket: section.own(["title", "content"], {
      label: "Your request",
      fields: { content: { label: "Message", required: true } },
    }),
    // Only a note can hold files.
    files: section.newChild("notes", [], {
      label: "Files",
      optional: true,
      sections: (note) => ({ attachments: note.rows("attachments", ["file"], { max: 10, spare: 1 }) }),
      beforeSave({ record, user }) {
        record.body = translate("Sent with the request.", user);
      },
    }),
  }),
  async afterSave({ sections: { customer, ticket }, user, db, sendMail }) {
    const email = customer?.email ?? "";
    await sendMail({ to: { email, language: user.language }, ...acknowledgement(ticket) });
    // It has no department yet, so no agent can open it.
    const staff = await db.stapleUser.findMany({
      where: { active: true, role: { in: ["admin", "clerk"] } },
      select: { email: true },
    });
    await sendMail({ to: staff, replyTo: email, ...newRequest(ticket, email) });
  },
  message: ({ sections: { ticket } }) => msg("Your request has the number {id}.", { id: ticket.id }),
});
