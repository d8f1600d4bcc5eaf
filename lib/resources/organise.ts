import { createForm, plainField } from "staple";
import { admin } from ".";

const tag = { input: "select", required: true } as const;

/** The form of app/admin/organise. */
export const organise = createForm(admin, "departmentsAndTags", {
  form: (section) => ({
    departments: section.grid("Department", ["name"]),
    tags: section.grid("Tag", ["name"]),
    merges: section.plainRows([plainField("from", "Tag", tag), plainField("into", "Tag", tag)], {
      label: "Tag merges",
      help: "The first tag is deleted, and its tickets get the second.",
      rowsRule({ rows, fail }) {
        const deleted = rows.map(({ from }) => from?.id);
        if (
          rows.some(
            ({ from, into }, index) => deleted.includes(into?.id) || deleted.indexOf(from?.id) !== index,
          )
        ) {
          fail("A tag that is merged away cannot be used again.");
        }
      },
      async afterSave({ record: { from, into }, write }) {
        if (!from || !into) return;
        await write.update(
          "Ticket",
          { tags: { some: { id: from.id }, none: { id: into.id } } },
          { tags: (tags) => [...tags, into] },
        );
        await write.delete("Tag", { id: from.id });
      },
      rule({ record: { from, into }, sections, fail }) {
        const kept = (sections.tags as { id: number }[]).map(({ id }) => id);
        if (!kept.includes(from?.id ?? 0) || !kept.includes(into?.id ?? 0))
          fail("One of these tags is being removed.");
      },
    }),
  }),
});
