import { msg } from "../../engine/i18n/translatable";
import type { WebPlugin } from "../../next/plugin";
import { PreviewPart } from "./components/lazy";
import { deleteAsShown, PreviewedDeletePage } from "./delete";

export const web: WebPlugin = {
  formParts: { preview: PreviewPart },
  resourcePages: {
    "[id]/delete": {
      title: msg("Delete"),
      render: PreviewedDeletePage,
      roles: "all",
      messages: ["form"],
      when: ({ resource }) => resource?.form.preview !== false,
    },
  },
  actions: { deleteOne: deleteAsShown },
};
